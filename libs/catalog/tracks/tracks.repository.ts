import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { trackVisibleTo } from './access/visibility.js';
import type { TrackDetails } from './track-details.js';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow } from './track-row.js';

@Injectable()
export class TracksRepository {
  constructor(private readonly database: Database) {}

  findVisible(id: string, caller: Caller | undefined): Promise<TrackRow | undefined> {
    return this.database.first(sql`
      SELECT ${TRACK_COLUMNS} FROM tracks t ${JOIN_CURRENT_VERSION} WHERE t.id = ${id} AND ${trackVisibleTo(caller)}`);
  }

  /** With its current version unless another is named. Undefined once it is deleted. */
  find(executor: Executor, id: string, version?: number): Promise<TrackRow | undefined> {
    return executor.first(sql`
      SELECT ${TRACK_COLUMNS}
      FROM tracks t JOIN track_versions v ON v.track_id = t.id AND v.number = ${version ?? raw('t.version')}
      WHERE t.id = ${id} AND t.deleted_at IS NULL`);
  }

  async get(executor: Executor, id: string): Promise<TrackRow> {
    const track = await this.find(executor, id);
    if (!track) throw Problem.notFound('track');
    return track;
  }

  /** Every change to a track, its history or its products begins here. */
  async lock(tx: Transaction, id: string): Promise<TrackRow> {
    // Locking in the join itself would lose the row when a new version commits during the wait.
    await tx.run(sql`SELECT FROM tracks WHERE id = ${id} FOR NO KEY UPDATE`);
    return this.get(tx, id);
  }

  ownedBy(executor: Executor, ownerId: string): Promise<TrackRow[]> {
    return executor.rows(sql`
      SELECT ${TRACK_COLUMNS} FROM tracks t ${JOIN_CURRENT_VERSION}
      WHERE t.owner_id = ${ownerId} AND t.deleted_at IS NULL ORDER BY t.created_at, t.id`);
  }

  /** False once the account is deleted. The lock keeps a deletion from missing the new track. */
  async insert(tx: Transaction, id: string, ownerId: string, details: TrackDetails): Promise<boolean> {
    const { title, artist, album, genre, tags, bpm, key, description, visibility, downloadable } = details;
    const inserted = await tx.run(sql`
      INSERT INTO tracks (id, owner_id, title, artist, album, genre, tags, bpm, key, description, visibility, downloadable)
      SELECT ${id}, u.id, ${title}, ${artist}, ${album}, ${genre}, ${tags}, ${bpm}, ${key}, ${description},
             ${visibility}, ${downloadable}
      FROM users u WHERE u.id = ${ownerId} AND u.deleted_at IS NULL FOR SHARE`);
    return inserted === 1;
  }

  async saveDetails(tx: Transaction, id: string, details: TrackDetails): Promise<void> {
    const { title, artist, album, genre, tags, bpm, key, description, visibility, downloadable } = details;
    await tx.run(sql`
      UPDATE tracks
      SET title = ${title}, artist = ${artist}, album = ${album}, genre = ${genre}, tags = ${tags}, bpm = ${bpm},
          key = ${key}, description = ${description}, visibility = ${visibility}, downloadable = ${downloadable},
          hidden_at = CASE WHEN visibility = 'public' AND visibility <> ${visibility} THEN clock_timestamp() ELSE hidden_at END,
          updated_at = now()
      WHERE id = ${id}`);
  }

  async setOnSale(tx: Transaction, id: string, onSale: boolean): Promise<void> {
    await tx.run(sql`UPDATE tracks SET on_sale = ${onSale}, downloadable = false, updated_at = now() WHERE id = ${id}`);
  }

  async setVersion(tx: Transaction, id: string, version: number): Promise<void> {
    await tx.run(sql`UPDATE tracks SET version = ${version}, updated_at = now() WHERE id = ${id}`);
  }

  async markDeleted(tx: Transaction, ids: string[]): Promise<void> {
    await tx.run(sql`
      WITH links AS (DELETE FROM track_shares WHERE track_id = ANY(${ids}))
      UPDATE tracks SET deleted_at = now(), on_sale = false WHERE id = ANY(${ids}) AND deleted_at IS NULL`);
  }

  /** Leaves what buyers need: the title and the audio. */
  async anonymise(tx: Transaction, ownerId: string): Promise<void> {
    await tx.run(sql`
      WITH blanked AS (
        UPDATE tracks SET artist = NULL, album = NULL, description = NULL, tags = '{}' WHERE owner_id = ${ownerId}
        RETURNING id
      )
      DELETE FROM track_changes WHERE track_id IN (SELECT id FROM blanked)`);
  }
}
