import { Injectable } from '@nestjs/common';
import { Any, IsNull } from 'typeorm';
import type { Caller } from '#libs/accounts/access';
import { User } from '#libs/accounts/users';
import { Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { trackReadableBy } from './access/visibility.sql.js';
import { Track, type TrackDetails } from './track.entity.js';
import { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow } from './track.sql.js';

const NOW = (): string => 'now()';

/** Reads are SQL, because they share their row and their visibility condition with the lists. Writes use TypeORM. */
@Injectable()
export class TracksRepository {
  constructor(private readonly database: Database) {}

  async findVisible(id: string, caller: Caller | undefined): Promise<TrackRow | undefined> {
    const [track] = await this.database.query<TrackRow>(sql`
      SELECT ${TRACK_COLUMNS} FROM tracks t ${JOIN_CURRENT_VERSION} WHERE t.id = ${id} AND ${trackReadableBy(caller)}`);
    return track;
  }

  /** Returns undefined unless the caller can see the track. */
  async findOwnerId(id: string, caller: Caller | undefined): Promise<string | undefined> {
    const [track] = await this.database.query<Pick<Track, 'ownerId'>>(
      sql`SELECT t.owner_id FROM tracks t WHERE t.id = ${id} AND ${trackReadableBy(caller)}`,
    );
    return track?.ownerId;
  }

  /** Returns the track with its current version unless another is named, or undefined once it is deleted. */
  async find(executor: Executor, id: string, version?: number): Promise<TrackRow | undefined> {
    const [track] = await executor.query<TrackRow>(sql`
      SELECT ${TRACK_COLUMNS}
      FROM tracks t JOIN track_versions v ON v.track_id = t.id AND v.number = ${version ?? raw('t.version')}
      WHERE t.id = ${id} AND t.deleted_at IS NULL`);
    return track;
  }

  async get(executor: Executor, id: string): Promise<TrackRow> {
    const track = await this.find(executor, id);
    if (!track) throw Problem.notFound('track');
    return track;
  }

  /** Every change to a track, its history or its products takes this lock first. */
  async lock(tx: Transaction, id: string): Promise<TrackRow> {
    // Locking in the join itself would lose the row when a new version commits during the wait.
    await tx.getRepository(Track).findOne({ select: { id: true }, where: { id }, lock: { mode: 'for_no_key_update' } });
    return this.get(tx, id);
  }

  findByOwner(executor: Executor, ownerId: string): Promise<TrackRow[]> {
    return executor.query<TrackRow>(sql`
      SELECT ${TRACK_COLUMNS} FROM tracks t ${JOIN_CURRENT_VERSION}
      WHERE t.owner_id = ${ownerId} AND t.deleted_at IS NULL ORDER BY t.created_at, t.id`);
  }

  /** Returns false if the account is deleted. The lock keeps a concurrent deletion from missing the new track. */
  async insert(tx: Transaction, id: string, ownerId: string, details: Partial<TrackDetails>): Promise<boolean> {
    const owner = await tx.getRepository(User).findOne({
      select: { id: true },
      where: { id: ownerId, deletedAt: IsNull() },
      lock: { mode: 'pessimistic_read' },
    });
    if (!owner) return false;
    await tx.getRepository(Track).insert({ ...details, id, ownerId });
    return true;
  }

  /** `track` must be locked. */
  async updateDetails(tx: Transaction, track: TrackRow, details: TrackDetails): Promise<void> {
    const becomesHidden = track.visibility === 'public' && details.visibility !== 'public';
    await tx
      .getRepository(Track)
      .update(track.id, { ...details, updatedAt: NOW, ...(becomesHidden && { hiddenAt: () => 'clock_timestamp()' }) });
  }

  async setOnSale(tx: Transaction, id: string, onSale: boolean): Promise<void> {
    await tx.getRepository(Track).update(id, { onSale, downloadable: false, updatedAt: NOW });
  }

  async setVersion(tx: Transaction, id: string, version: number): Promise<void> {
    await tx.getRepository(Track).update(id, { version, updatedAt: NOW });
  }

  async markDeleted(tx: Transaction, ids: string[]): Promise<void> {
    await tx.getRepository(Track).update({ id: Any(ids), deletedAt: IsNull() }, { deletedAt: NOW, onSale: false });
  }

  /** Clears the personal details of all the owner's tracks, deleted ones too, and returns their ids. */
  async anonymise(tx: Transaction, ownerId: string): Promise<string[]> {
    const tracks = tx.getRepository(Track);
    // The title stays, because buyers need it.
    await tracks.update({ ownerId }, { artist: null, album: null, description: null, tags: [] });
    return (await tracks.find({ select: { id: true }, where: { ownerId } })).map(({ id }) => id);
  }
}
