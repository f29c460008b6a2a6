import { Injectable } from '@nestjs/common';
import type { Transaction } from '#libs/platform/database';

export interface Deletion {
  /** The user, or an admin. */
  actorId: string;
  /** The user gives up money that is owed to them and cannot be sent. */
  forfeitBalance: boolean;
}

type Hook<Details = void> = (tx: Transaction, userId: string, details: Details) => Promise<void>;

/** Callbacks of higher modules, which register in `onModuleInit`. Each runs while the user's row is locked. */
@Injectable()
export class AccountStatusHooks {
  readonly onSuspended: Hook[] = [];
  readonly onReinstated: Hook[] = [];

  /** Run before anything is erased. One may throw a 409 `deletion_blocked`. */
  readonly onDeleted: Hook<Deletion>[] = [];
}
