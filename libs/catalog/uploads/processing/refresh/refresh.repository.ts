import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { type Levels, Track, TrackVersion } from '#libs/catalog/tracks';
import { Database, type Executor, sql, type Transaction } from '#libs/platform/database';

export type RefreshedVersion = Partial<Levels> & Pick<TrackVersion, 'derivedFiles'>;

const inSeconds = (seconds: number) => (): string => `now() + interval '${seconds} seconds'`;
const FAILED = { refreshError: Not(IsNull()) };
const QUEUED = { refreshAt: inSeconds(0), refreshAttempts: 0, refreshError: null };

/** `track_versions.refresh_at` is the queue. A worker holds a version by keeping that time a little ahead. */
@Injectable()
export class RefreshRepository {
  constructor(private readonly database: Database) {}

  /** Takes the version that fell due last, so that a new upload or an owner's change never waits behind a backlog. */
  async claim(leaseSeconds: number): Promise<TrackVersion | undefined> {
    const [claimed] = await this.database.query<Pick<TrackVersion, 'id'>>(sql`
      UPDATE track_versions
      SET refresh_at = now() + make_interval(secs => ${leaseSeconds}), refresh_attempts = refresh_attempts + 1
      WHERE id = (
        SELECT id FROM track_versions WHERE refresh_at <= now()::timestamptz(3) AND status = 'ready'
        ORDER BY refresh_at DESC LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED)
      RETURNING id`);
    return claimed && this.database.getRepository(TrackVersion).findOneByOrFail(claimed);
  }

  /** Does nothing once the attempt has ended, or the version has been queued afresh. */
  async postpone({ id, refreshAttempts }: TrackVersion, seconds: number): Promise<void> {
    await this.database
      .getRepository(TrackVersion)
      .update({ id, refreshAttempts, refreshAt: Not(IsNull()) }, { refreshAt: inSeconds(seconds) });
  }

  async requeue(executor: Executor, id: string): Promise<void> {
    await executor.getRepository(TrackVersion).update(id, QUEUED);
  }

  async finish(executor: Executor, id: string, refreshError: string | null = null): Promise<void> {
    await executor.getRepository(TrackVersion).update(id, { refreshAt: null, refreshAttempts: 0, refreshError });
  }

  lock(tx: Transaction, id: string): Promise<TrackVersion> {
    return tx.getRepository(TrackVersion).findOneOrFail({ where: { id }, lock: { mode: 'for_no_key_update' } });
  }

  async save(tx: Transaction, id: string, changes: RefreshedVersion): Promise<void> {
    await tx.getRepository(TrackVersion).update(id, changes);
  }

  /** Also finds a deleted track. */
  findTrack(executor: Executor, id: string): Promise<Pick<Track, 'previewStartSeconds' | 'deletedAt'>> {
    return executor
      .getRepository(Track)
      .findOneOrFail({ select: { id: true, previewStartSeconds: true, deletedAt: true }, where: { id } });
  }

  lockLiveTrack(tx: Transaction, id: string): Promise<Track | null> {
    return tx.getRepository(Track).findOne({ where: { id, deletedAt: IsNull() }, lock: { mode: 'for_no_key_update' } });
  }

  /** By their names in the API. */
  async findEditedFields(executor: Executor, trackId: string): Promise<Set<string>> {
    const edited = await executor.query<{ field: string }>(sql`
      SELECT DISTINCT jsonb_object_keys(changes) AS field FROM track_changes WHERE track_id = ${trackId}`);
    return new Set(edited.map(({ field }) => field));
  }

  /** Queues, behind all newer work, the versions that were finished while HLS was switched off. */
  async queueMissingHls(limit: number): Promise<number> {
    const queued = await this.database.query<Pick<TrackVersion, 'id'>>(sql`
      UPDATE track_versions SET refresh_at = created_at
      WHERE id = ANY(ARRAY(
        SELECT v.id FROM track_versions v JOIN tracks t ON t.id = v.track_id
        WHERE v.status = 'ready' AND v.refresh_at IS NULL AND v.refresh_error IS NULL AND t.deleted_at IS NULL
          AND NOT v.derived_files ?& '{hls,previewHls}'
        LIMIT ${limit} FOR NO KEY UPDATE OF v SKIP LOCKED))
      RETURNING id`);
    return queued.length;
  }

  async requeueFailed(): Promise<void> {
    await this.database.getRepository(TrackVersion).update(FAILED, QUEUED);
  }

  countReady(): Promise<number> {
    return this.database.getRepository(TrackVersion).countBy({ status: 'ready' });
  }

  countPending(): Promise<number> {
    return this.database.getRepository(TrackVersion).countBy({ status: 'ready', refreshAt: Not(IsNull()) });
  }

  countFailed(): Promise<number> {
    return this.database.getRepository(TrackVersion).countBy(FAILED);
  }

  findFailed(limit: number): Promise<TrackVersion[]> {
    return this.database.getRepository(TrackVersion).find({ where: FAILED, order: { id: 'ASC' }, take: limit });
  }
}
