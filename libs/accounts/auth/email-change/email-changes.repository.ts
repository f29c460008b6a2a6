import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { expiryAfter, notExpired } from '#libs/accounts/access';
import { hashToken } from '#libs/platform/config';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { EmailChange } from './email-change.entity.js';

@Injectable()
export class EmailChangesRepository {
  constructor(
    @InjectRepository(EmailChange) private readonly changes: Repository<EmailChange>,
    private readonly database: Database,
  ) {}

  /** The user must be locked. Returns the new change's id. */
  async replace(tx: Transaction, userId: string, email: string, lifetime: number): Promise<string> {
    const id = randomUUID();
    await this.deleteByUser(tx, userId);
    await tx.getRepository(EmailChange).insert({ id, userId, email, expiresAt: expiryAfter(lifetime) });
    return id;
  }

  find(id: string): Promise<EmailChange | null> {
    return this.changes.findOneBy({ id, expiresAt: notExpired() });
  }

  findByToken(tx: Transaction, token: string): Promise<EmailChange | null> {
    return tx.getRepository(EmailChange).findOneBy({ tokenHash: hashToken(token), expiresAt: notExpired() });
  }

  findByUser(executor: Executor, userId: string): Promise<EmailChange | null> {
    return executor.getRepository(EmailChange).findOneBy({ userId });
  }

  async setToken(id: string, token: string, lifetime: number): Promise<void> {
    await this.changes.update({ id }, { tokenHash: hashToken(token), expiresAt: expiryAfter(lifetime) });
  }

  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(EmailChange).delete({ userId });
  }

  deleteExpired(limit: number): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM email_changes WHERE id = ANY(ARRAY(
        SELECT id FROM email_changes WHERE expires_at < now() LIMIT ${limit} FOR UPDATE SKIP LOCKED))`);
  }
}
