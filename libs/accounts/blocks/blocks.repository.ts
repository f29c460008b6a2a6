import { Injectable } from '@nestjs/common';
import { type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { UserBlock } from './user-block.entity.js';

interface BlockRow {
  blocked: UserSummary;
  createdAt: Date;
}

const NEWEST_FIRST = new Keyset<BlockRow>('DESC', [
  { column: raw('b.created_at'), type: 'timestamptz', of: (block) => block.createdAt },
  { column: raw('b.blocked_id'), type: 'uuid', of: (block) => block.blocked.id },
]);

@Injectable()
export class BlocksRepository {
  constructor(private readonly database: Database) {}

  async list(blockerId: string, query: PageQuery): Promise<Page<BlockRow>> {
    const found = await this.database.query<BlockRow>(sql`
      SELECT ${userSummaryOf('b.blocked_id')} AS blocked, b.created_at FROM user_blocks b
      WHERE b.blocker_id = ${blockerId} AND ${NEWEST_FIRST.after(query)} ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  findByBlocker(executor: Executor, blockerId: string): Promise<UserBlock[]> {
    return executor.getRepository(UserBlock).find({ where: { blockerId }, order: { createdAt: 'ASC' } });
  }

  async insertIfNew(tx: Transaction, blockerId: string, blockedId: string): Promise<void> {
    await tx.execute(
      sql`INSERT INTO user_blocks (blocker_id, blocked_id) VALUES (${blockerId}, ${blockedId}) ON CONFLICT DO NOTHING`,
    );
  }

  async delete(blockerId: string, blockedId: string): Promise<void> {
    await this.database.getRepository(UserBlock).delete({ blockerId, blockedId });
  }

  /** Locks in key order, because two users who have blocked each other may be deleted at once. */
  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.execute(sql`
      DELETE FROM user_blocks WHERE (blocker_id, blocked_id) IN (
        SELECT blocker_id, blocked_id FROM user_blocks WHERE blocker_id = ${userId} OR blocked_id = ${userId}
        ORDER BY blocker_id, blocked_id FOR UPDATE)`);
  }
}
