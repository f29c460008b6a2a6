import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { hashToken } from '#libs/platform/config';
import { columnsOf, Database, type Executor, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { trackVisibleTo } from '../access/visibility.js';
import { TrackShare } from './track-share.entity.js';

const COLUMNS = columnsOf(TrackShare, 's');
const NEWEST_FIRST = Keyset.newestFirst('s');

@Injectable()
export class SharesRepository implements OwnerLookup {
  readonly subject = 'share link';

  constructor(private readonly database: Database) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    const track = await this.database.first<{ ownerId: string }>(sql`
      SELECT t.owner_id FROM track_shares s JOIN tracks t ON t.id = s.track_id
      WHERE s.id = ${id} AND ${trackVisibleTo(caller)}`);
    return track?.ownerId;
  }

  /** Undefined once the link is revoked or has expired. */
  findByToken(token: string): Promise<TrackShare | undefined> {
    return this.database.first(sql`
      SELECT ${COLUMNS} FROM track_shares s
      WHERE s.token_hash = ${hashToken(token)} AND (s.expires_at IS NULL OR s.expires_at > now())`);
  }

  async list(trackId: string, query: PageQuery): Promise<Page<TrackShare>> {
    const found = await this.database.rows<TrackShare>(sql`
      SELECT ${COLUMNS} FROM track_shares s
      WHERE s.track_id = ${trackId} AND ${NEWEST_FIRST.after(query)} ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  madeFor(executor: Executor, ownerId: string): Promise<TrackShare[]> {
    return executor.rows(sql`
      SELECT ${COLUMNS} FROM track_shares s JOIN tracks t ON t.id = s.track_id
      WHERE t.owner_id = ${ownerId} ORDER BY s.created_at, s.id`);
  }

  insert(tx: Transaction, share: Omit<TrackShare, 'createdAt'>): Promise<TrackShare> {
    return tx.one(sql`
      INSERT INTO track_shares AS s (id, track_id, token_hash, label, permission, covers_sale, expires_at)
      VALUES (${share.id}, ${share.trackId}, ${share.tokenHash}, ${share.label}, ${share.permission},
              ${share.coversSale}, ${share.expiresAt})
      RETURNING ${COLUMNS}`);
  }

  delete(tx: Transaction, id: string): Promise<TrackShare | undefined> {
    return tx.first(sql`DELETE FROM track_shares s WHERE s.id = ${id} RETURNING ${COLUMNS}`);
  }

  /** An expired link stays in its owner's list for 30 days. */
  deleteExpired(limit: number): Promise<number> {
    return this.database.run(sql`
      DELETE FROM track_shares WHERE id IN (
        SELECT id FROM track_shares WHERE expires_at < now() - interval '30 days' LIMIT ${limit} FOR UPDATE SKIP LOCKED
      )`);
  }
}
