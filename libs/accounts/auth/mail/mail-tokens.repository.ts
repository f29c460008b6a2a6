import { Injectable } from '@nestjs/common';
import { hashToken } from '#libs/platform/config';
import { Database, empty, type Executor, sql, type Transaction } from '#libs/platform/database';
import type { MailTokenPurpose } from './mail-token.entity.js';

@Injectable()
export class MailTokensRepository {
  constructor(private readonly database: Database) {}

  /** Earlier tokens stay good, or a stranger could void the link that the owner is about to open. */
  async add(token: string, userId: string, purpose: MailTokenPurpose, lifetime: number): Promise<void> {
    await this.database.run(sql`
      INSERT INTO mail_tokens (hash, user_id, purpose, expires_at)
      VALUES (${hashToken(token)}, ${userId}, ${purpose}, now() + ${lifetime} * interval '1 millisecond')`);
  }

  async holderOf(
    token: string,
    purpose: MailTokenPurpose,
    executor: Executor = this.database,
  ): Promise<string | undefined> {
    const row = await executor.first<{ userId: string }>(sql`
      SELECT user_id FROM mail_tokens WHERE hash = ${hashToken(token)} AND purpose = ${purpose} AND expires_at > now()`);
    return row?.userId;
  }

  async deleteOf(tx: Transaction, userId: string, purpose?: MailTokenPurpose): Promise<void> {
    await tx.run(
      sql`DELETE FROM mail_tokens WHERE user_id = ${userId} ${purpose ? sql`AND purpose = ${purpose}` : empty}`,
    );
  }

  deleteExpired(batch: number): Promise<number> {
    return this.database.run(sql`
      DELETE FROM mail_tokens WHERE hash = ANY(ARRAY(
        SELECT hash FROM mail_tokens WHERE expires_at < now() LIMIT ${batch} FOR UPDATE SKIP LOCKED))`);
  }
}
