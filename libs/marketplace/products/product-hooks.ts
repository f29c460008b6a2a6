import { Injectable } from '@nestjs/common';
import type { Transaction } from '#libs/platform/database';

/** Callbacks of the orders module, which imports this one. It registers in `onModuleInit`. */
@Injectable()
export class ProductHooks {
  /** Run in the transaction in which an admin withdraws another's product or deletes its track. */
  readonly onRemoved: ((tx: Transaction) => Promise<void>)[] = [];
}
