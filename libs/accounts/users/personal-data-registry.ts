import { Injectable } from '@nestjs/common';
import type { Executor, Transaction } from '#libs/platform/database';
import type { User } from './user.entity.js';

/** What one library holds about a user. */
export interface PersonalDataPart {
  /** Its snake_case key in the export. */
  name: string;
  /** JSON for the user to keep, with no secrets. All parts read one snapshot. */
  export(executor: Executor, userId: string): Promise<unknown>;
  /** Runs in the transaction that deletes the account. A Problem with 409 `deletion_blocked` refuses the deletion. */
  erase(tx: Transaction, userId: string): Promise<void>;
  /** Runs when the operator makes an account theirs, to drop whatever its earlier holder could still use. */
  handOver?(tx: Transaction, user: User): Promise<void>;
}

/** Higher floors register their parts in `onModuleInit`. */
@Injectable()
export class PersonalDataRegistry {
  private readonly parts: PersonalDataPart[] = [];

  register(part: PersonalDataPart): void {
    if (this.parts.some(({ name }) => name === part.name)) throw new Error(`${part.name} is registered twice`);
    this.parts.push(part);
  }

  async export(executor: Executor, userId: string): Promise<Record<string, unknown>> {
    const data: Record<string, unknown> = {};
    for (const part of this.parts) data[part.name] = await part.export(executor, userId);
    return data;
  }

  /** Last registered first: a module starts after those that it imports, so its rows go before the ones they need. */
  async erase(tx: Transaction, userId: string): Promise<void> {
    for (const part of this.parts.toReversed()) await part.erase(tx, userId);
  }

  async handOver(tx: Transaction, user: User): Promise<void> {
    for (const part of this.parts) await part.handOver?.(tx, user);
  }
}
