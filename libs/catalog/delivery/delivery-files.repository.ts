import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { DeliveryFormat } from '#libs/catalog/media';
import { Track, type TrackVersion } from '#libs/catalog/tracks';
import { columnsOf, Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { DeliveryFile } from './delivery-file.entity.js';
import { canBeMade } from './delivery.sql.js';

export type DeliveryKey = Pick<DeliveryFile, 'versionId' | 'format'>;
export type Attempt = DeliveryKey & Pick<DeliveryFile, 'attempts'> & { attemptId: string };

/** A version, and its file in one format if that has been asked for. */
export type VersionWithFile = Pick<TrackVersion, 'id' | 'trackId' | 'status'> &
  Pick<Track, 'title' | 'artist'> &
  Pick<DeliveryFile, 'storageKey' | 'sizeBytes' | 'failureReason'> & { isRequested: boolean };

/** The pause grows fourfold with each attempt, up to four and a half hours. */
const PAUSE_SECONDS = 'power(4, least(attempts, 7))';
/** A crashed worker's file waits 15 s, or longer if it keeps crashing them. */
const LEASE_END = `now() + make_interval(secs => greatest(15, ${PAUSE_SECONDS}))`;
const UNMADE = { storageKey: null, sizeBytes: null, attempts: 0, attemptId: null, failureReason: null };

const heldBy = ({ versionId, format, attemptId }: Attempt): DeliveryKey & { attemptId: string } => ({
  versionId,
  format,
  attemptId,
});

/** `due_at` is the queue. Whoever locks several rows takes them by track, then in the order of their keys. */
@Injectable()
export class DeliveryFilesRepository {
  constructor(private readonly database: Database) {}

  findVersions(versionIds: string[], format: DeliveryFormat): Promise<VersionWithFile[]> {
    return this.database.query<VersionWithFile>(sql`
      SELECT v.id, v.track_id, v.status, t.title, t.artist, f.storage_key, f.size_bytes, f.failure_reason,
             f.version_id IS NOT NULL AS is_requested
      FROM unnest(${versionIds}::uuid[]) WITH ORDINALITY AS wanted (id, position)
      JOIN track_versions v ON v.id = wanted.id JOIN tracks t ON t.id = v.track_id
      LEFT JOIN delivery_files f ON f.version_id = v.id AND f.format = ${format}
      ORDER BY wanted.position`);
  }

  /** Returns how many rows changed. It locks none that is as asked, so orders of one product do not queue here. */
  request(executor: Executor, keys: DeliveryKey[], isOrdered: boolean): Promise<number> {
    const [versionIds, formats] = [keys.map(({ versionId }) => versionId), keys.map(({ format }) => format)];
    return executor.execute(sql`
      INSERT INTO delivery_files (version_id, format, is_ordered)
      SELECT wanted.id, wanted.format, ${isOrdered}::boolean
      FROM unnest(${versionIds}::uuid[], ${formats}::text[]) AS wanted (id, format)
      JOIN track_versions sold ON sold.id = wanted.id
      WHERE ${canBeMade(raw('wanted.format'))} AND NOT EXISTS (
        SELECT FROM delivery_files
        WHERE version_id = wanted.id AND format = wanted.format AND is_ordered >= ${isOrdered}::boolean)
      GROUP BY sold.track_id, wanted.id, wanted.format ORDER BY sold.track_id, wanted.id, wanted.format
      ON CONFLICT (version_id, format) DO UPDATE SET is_ordered = delivery_files.is_ordered OR excluded.is_ordered`);
  }

  /** The current version, and the newest that is ready, which is sold until the current one is. */
  async findVersionsOnOffer(tx: Transaction, trackId: string): Promise<string[]> {
    const versions = await tx.query<Pick<TrackVersion, 'id'>>(sql`
      SELECT id FROM track_versions
      WHERE track_id = ${trackId} AND status <> 'failed' AND number >= (
        SELECT coalesce(max(number), 0) FROM track_versions WHERE track_id = ${trackId} AND status = 'ready')`);
    return versions.map(({ id }) => id);
  }

  lockOfTrack(tx: Transaction, trackId: string): Promise<DeliveryFile[]> {
    return tx.query<DeliveryFile>(sql`
      SELECT ${columnsOf(DeliveryFile)} FROM delivery_files
      WHERE version_id IN (SELECT id FROM track_versions WHERE track_id = ${trackId})
      ORDER BY version_id, format FOR UPDATE`);
  }

  async reset(tx: Transaction, { versionId, format }: DeliveryKey): Promise<void> {
    await tx.getRepository(DeliveryFile).update({ versionId, format }, { ...UNMADE, dueAt: () => 'now()' });
  }

  async delete(tx: Transaction, { versionId, format }: DeliveryKey): Promise<void> {
    await tx.getRepository(DeliveryFile).delete({ versionId, format });
  }

  async deleteByVersions(tx: Transaction, versionIds: string[]): Promise<void> {
    await tx.getRepository(DeliveryFile).delete({ versionId: In(versionIds) });
  }

  /** A file that is ordered goes first, since a buyer may be waiting. */
  async claim(): Promise<Attempt | undefined> {
    const [attempt] = await this.database.query<Attempt>(sql`
      UPDATE delivery_files SET due_at = ${raw(LEASE_END)}, attempts = attempts + 1, attempt_id = gen_random_uuid()
      WHERE (version_id, format) = (
        SELECT f.version_id, f.format FROM delivery_files f JOIN track_versions v ON v.id = f.version_id
        WHERE f.due_at <= now()::timestamptz(3) AND v.status = 'ready'
        ORDER BY f.is_ordered DESC, f.due_at LIMIT 1 FOR UPDATE OF f SKIP LOCKED)
      RETURNING version_id, format, attempts, attempt_id`);
    return attempt;
  }

  async renew(attempt: Attempt): Promise<void> {
    await this.database.getRepository(DeliveryFile).update(heldBy(attempt), { dueAt: () => LEASE_END });
  }

  /** For an attempt that was interrupted, and so does not count. */
  async release(attempt: Attempt): Promise<void> {
    await this.database
      .getRepository(DeliveryFile)
      .update(heldBy(attempt), { dueAt: () => 'now()', attempts: attempt.attempts - 1, attemptId: null });
  }

  async postpone(attempt: Attempt, failureReason: string | null): Promise<void> {
    const dueAt = (): string => `now() + make_interval(secs => ${PAUSE_SECONDS})`;
    await this.database.getRepository(DeliveryFile).update(heldBy(attempt), { dueAt, attemptId: null, failureReason });
  }

  /** Returns false when the file is no longer wanted, or another attempt has taken over. */
  async finish(tx: Transaction, attempt: Attempt, storageKey: string, sizeBytes: number): Promise<boolean> {
    const { affected } = await tx
      .getRepository(DeliveryFile)
      .update(heldBy(attempt), { ...UNMADE, storageKey, sizeBytes, dueAt: null });
    return affected === 1;
  }

  /** Waits for a change that is under way, so that a cover which is being removed is not read. */
  readTrack(id: string): Promise<Track> {
    return this.database.transaction((tx) =>
      tx.getRepository(Track).findOneOrFail({ where: { id }, lock: { mode: 'pessimistic_read' } }),
    );
  }
}
