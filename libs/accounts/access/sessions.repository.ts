import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { columnsOf, Database, empty, type Executor, sql, type Sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { Session } from './session.entity.js';

const COLUMNS = columnsOf(Session, 's');
const NEWEST_FIRST = Keyset.newestFirst('s');

@Injectable()
export class SessionsRepository {
  private readonly expiry: Sql;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.expiry = sql`now() + ${settings.REFRESH_TOKEN_LIFETIME} * interval '1 millisecond'`;
  }

  async add(tx: Transaction, session: Pick<Session, 'id' | 'userId' | 'address' | 'userAgent'>): Promise<void> {
    await tx.run(sql`
      INSERT INTO sessions (id, user_id, address, user_agent, expires_at)
      VALUES (${session.id}, ${session.userId}, ${session.address}, ${session.userAgent}, ${this.expiry})`);
  }

  lockLive(tx: Transaction, id: string): Promise<Session | undefined> {
    return tx.first(sql`SELECT ${COLUMNS} FROM sessions s WHERE s.id = ${id} AND s.expires_at > now() FOR UPDATE`);
  }

  async prolong(tx: Transaction, id: string, address: string | null): Promise<void> {
    await tx.run(sql`
      UPDATE sessions SET refreshed_at = now(), expires_at = ${this.expiry}, address = ${address} WHERE id = ${id}`);
  }

  async pageOf(userId: string, query: PageQuery): Promise<Page<Session>> {
    const found = await this.database.rows<Session>(sql`
      SELECT ${COLUMNS} FROM sessions s
      WHERE s.user_id = ${userId} AND s.expires_at > now() AND ${NEWEST_FIRST.after(query)}
      ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  allOf(executor: Executor, userId: string): Promise<Session[]> {
    return executor.rows(sql`SELECT ${COLUMNS} FROM sessions s WHERE s.user_id = ${userId} ORDER BY s.created_at`);
  }

  async end(tx: Transaction, userId: string, id: string): Promise<boolean> {
    return (await tx.run(sql`DELETE FROM sessions WHERE id = ${id} AND user_id = ${userId}`)) > 0;
  }

  async endAll(tx: Transaction, userId: string, exceptId?: string): Promise<void> {
    await tx.run(sql`DELETE FROM sessions WHERE user_id = ${userId} ${exceptId ? sql`AND id <> ${exceptId}` : empty}`);
  }

  async countLive(): Promise<number> {
    const query = sql`SELECT count(*) AS live FROM sessions WHERE expires_at > now()`;
    return (await this.database.one<{ live: number }>(query)).live;
  }

  deleteExpired(batch: number): Promise<number> {
    return this.database.run(sql`
      DELETE FROM sessions WHERE id = ANY(ARRAY(
        SELECT id FROM sessions WHERE expires_at < now() LIMIT ${batch} FOR UPDATE SKIP LOCKED))`);
  }
}
