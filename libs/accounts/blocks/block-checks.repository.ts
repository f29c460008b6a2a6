import { Any } from 'typeorm';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { UserBlock } from './user-block.entity.js';

/** For the 403 `errors` of a route that calls `assertNotBlocked`. */
export const BLOCKED = { blocked: 'The other user has blocked the caller.' };

export function hasBlocked(executor: Executor, blockerIds: string[], blockedId: string): Promise<boolean> {
  return executor.getRepository(UserBlock).existsBy({ blockerId: Any(blockerIds), blockedId });
}

/** Throws a 403 if one of `userIds` has blocked the actor. */
export async function assertNotBlocked(executor: Executor, actorId: string, userIds: string[]): Promise<void> {
  const others = userIds.filter((id) => id !== actorId);
  if (others.length > 0 && (await hasBlocked(executor, others, actorId))) {
    throw new Problem(403, 'blocked', 'A user whom this concerns has blocked you.');
  }
}

/**
 * Call this before the check when writing a row that a block must end: the block then waits, and sees the row.
 * It locks only the actor, so the followers of one artist do not wait for each other. Take it after the rows of
 * `users`, and before any other lock.
 */
export async function lockAgainstBlocks(tx: Transaction, actorId: string): Promise<void> {
  await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${`blocks ${actorId}`}, 0))`);
}
