import { Injectable } from '@nestjs/common';
import { expiryAfter, notExpired } from '#libs/accounts/access';
import { hashToken } from '#libs/platform/config';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { MailToken, type MailTokenPurpose } from './mail-token.entity.js';

@Injectable()
export class MailTokensRepository {
  constructor(private readonly database: Database) {}

  /** Earlier tokens stay valid, or a stranger could invalidate the link that the owner is about to open. */
  async insert(
    tx: Transaction,
    token: string,
    userId: string,
    purpose: MailTokenPurpose,
    lifetime: number,
  ): Promise<void> {
    await tx
      .getRepository(MailToken)
      .insert({ hash: hashToken(token), userId, purpose, expiresAt: expiryAfter(lifetime) });
  }

  findValid(token: string, purpose: MailTokenPurpose, executor: Executor = this.database): Promise<MailToken | null> {
    return executor.getRepository(MailToken).findOneBy({ hash: hashToken(token), purpose, expiresAt: notExpired() });
  }

  async deleteByUser(tx: Transaction, userId: string, purpose?: MailTokenPurpose): Promise<void> {
    await tx.getRepository(MailToken).delete(purpose ? { userId, purpose } : { userId });
  }

  deleteExpired(limit: number): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM mail_tokens WHERE hash = ANY(ARRAY(
        SELECT hash FROM mail_tokens WHERE expires_at < now() LIMIT ${limit} FOR UPDATE SKIP LOCKED))`);
  }
}
