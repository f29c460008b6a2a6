import { IsNull } from 'typeorm';
import type { Transaction } from '#libs/platform/database';
import { User } from './user.entity.js';

/**
 * Call this before inserting a row that the account's deletion must erase: the deletion then waits, and sees the row.
 * Returns false when there is no such account, or it is deleted.
 */
export async function lockAccountAgainstDeletion(tx: Transaction, id: string): Promise<boolean> {
  const user = await tx.getRepository(User).findOne({
    select: { id: true },
    where: { id, deletedAt: IsNull() },
    lock: { mode: 'pessimistic_read' },
  });
  return user !== null;
}
