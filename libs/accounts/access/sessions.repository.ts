import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Not, Repository } from 'typeorm';
import { Settings } from '#libs/platform/config';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { expiryAfter, notExpired } from './expiry.sql.js';
import { InvalidTokenError } from './invalid-token.error.js';
import { Session } from './session.entity.js';

const NEWEST_FIRST = Keyset.newestFirst('s');

@Injectable()
export class SessionsRepository {
  constructor(
    @InjectRepository(Session) private readonly sessions: Repository<Session>,
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  async insert(tx: Transaction, session: Pick<Session, 'id' | 'userId' | 'address' | 'userAgent'>): Promise<void> {
    const expiresAt = expiryAfter(this.settings.REFRESH_TOKEN_LIFETIME);
    await tx.getRepository(Session).insert({ ...session, expiresAt });
  }

  lockActive(tx: Transaction, id: string): Promise<Session | null> {
    return tx
      .getRepository(Session)
      .findOne({ where: { id, expiresAt: notExpired() }, lock: { mode: 'pessimistic_write' } });
  }

  /**
   * Call this under the user's lock before adding a credential. A password reset may have ended the session since the
   * guard saw it, and would have missed the new credential.
   */
  async assertActive(tx: Transaction, id: string): Promise<void> {
    if (!(await tx.getRepository(Session).existsBy({ id, expiresAt: notExpired() })))
      throw new InvalidTokenError('revoked');
  }

  async extend(tx: Transaction, id: string, address: string | null): Promise<void> {
    const expiresAt = expiryAfter(this.settings.REFRESH_TOKEN_LIFETIME);
    await tx.getRepository(Session).update({ id }, { refreshedAt: () => 'now()', expiresAt, address });
  }

  listActive(userId: string, query: PageQuery): Promise<Page<Session>> {
    const active = this.sessions.createQueryBuilder('s').where({ userId, expiresAt: notExpired() });
    return NEWEST_FIRST.paginate(active, query);
  }

  findByUser(executor: Executor, userId: string): Promise<Session[]> {
    return executor.getRepository(Session).find({ where: { userId }, order: { createdAt: 'ASC' } });
  }

  /** Returns false when the user has no such session. */
  async end(tx: Transaction, userId: string, id: string): Promise<boolean> {
    const { affected } = await tx.getRepository(Session).delete({ id, userId });
    return affected === 1;
  }

  async endAll(tx: Transaction, userId: string, exceptId?: string): Promise<void> {
    await tx.getRepository(Session).delete(exceptId ? { userId, id: Not(exceptId) } : { userId });
  }

  countActive(): Promise<number> {
    return this.sessions.countBy({ expiresAt: notExpired() });
  }

  deleteExpired(limit: number): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM sessions WHERE id = ANY(ARRAY(
        SELECT id FROM sessions WHERE expires_at < now() LIMIT ${limit} FOR UPDATE SKIP LOCKED))`);
  }
}
