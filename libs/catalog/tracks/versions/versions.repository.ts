import { Injectable } from '@nestjs/common';
import { columnsOf, Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { type DerivedFiles, TrackVersion } from './track-version.entity.js';

type AudioFacts = Pick<TrackVersion, 'codec' | 'durationSeconds' | 'sampleRate' | 'channels'>;

export type NewVersion = AudioFacts &
  Pick<
    TrackVersion,
    'id' | 'uploadedBy' | 'storageKey' | 'sha256' | 'sizeBytes' | 'originalFilename' | 'contentType' | 'scanStatus'
  > & { derivedFiles?: DerivedFiles };

/** Its files are added to those that the version has. */
export type ProcessingResult = { derivedFiles?: DerivedFiles } & (
  ({ status: 'ready'; loudnessLufs: number | null } & AudioFacts) | { status: 'failed'; failureReason: string }
);

const COLUMNS = columnsOf(TrackVersion);
const NEWEST_FIRST = new Keyset<TrackVersion>('DESC', [
  { column: raw('number'), type: 'bigint', of: (version) => version.number },
]);

@Injectable()
export class VersionsRepository {
  constructor(private readonly database: Database) {}

  find(executor: Executor, id: string): Promise<TrackVersion | undefined> {
    return executor.first(sql`SELECT ${COLUMNS} FROM track_versions WHERE id = ${id}`);
  }

  async list(trackId: string, query: PageQuery): Promise<Page<TrackVersion>> {
    const found = await this.database.rows<TrackVersion>(sql`
      SELECT ${COLUMNS} FROM track_versions
      WHERE track_id = ${trackId} AND ${NEWEST_FIRST.after(query)} ${NEWEST_FIRST.orderAndLimit(query)}`);
    return NEWEST_FIRST.page(found, query);
  }

  numbered(trackId: string, numbers: number[]): Promise<TrackVersion[]> {
    return this.database.rows(sql`
      SELECT ${COLUMNS} FROM track_versions WHERE track_id = ${trackId} AND number = ANY(${numbers}) ORDER BY number DESC`);
  }

  async insert(tx: Transaction, trackId: string, number: number, version: NewVersion): Promise<void> {
    await tx.run(sql`
      INSERT INTO track_versions (id, track_id, number, uploaded_by, storage_key, sha256, size_bytes, original_filename,
                                  content_type, codec, duration_seconds, sample_rate, channels, scan_status, derived_files)
      VALUES (${version.id}, ${trackId}, ${number}, ${version.uploadedBy}, ${version.storageKey}, ${version.sha256},
              ${version.sizeBytes}, ${version.originalFilename}, ${version.contentType}, ${version.codec},
              ${version.durationSeconds}, ${version.sampleRate}, ${version.channels}, ${version.scanStatus},
              ${version.derivedFiles ?? {}})`);
  }

  /** Undefined when the version is ready already, or has already failed and fails again. */
  saveResult(tx: Transaction, id: string, result: ProcessingResult): Promise<TrackVersion | undefined> {
    const outcome =
      result.status === 'failed'
        ? sql`failure_reason = ${result.failureReason}`
        : sql`failure_reason = NULL, codec = ${result.codec}, duration_seconds = ${result.durationSeconds},
              sample_rate = ${result.sampleRate}, channels = ${result.channels}, loudness_lufs = ${result.loudnessLufs}`;
    return tx.first(sql`
      UPDATE track_versions
      SET status = ${result.status}, ${outcome}, derived_files = derived_files || ${result.derivedFiles ?? {}}::jsonb
      WHERE id = ${id} AND status NOT IN ('ready', ${result.status})
      RETURNING ${COLUMNS}`);
  }

  /** For the current version unless another is named. False when there is no such track or version. */
  async saveStreamReport(
    trackId: string,
    number: number | undefined,
    report: Pick<TrackVersion, 'streamStatus' | 'streamManifestUrl' | 'streamError'>,
  ): Promise<boolean> {
    const changed = await this.database.run(sql`
      UPDATE track_versions v
      SET stream_status = ${report.streamStatus}, stream_manifest_url = ${report.streamManifestUrl},
          stream_error = ${report.streamError}
      FROM tracks t
      WHERE t.id = ${trackId} AND t.deleted_at IS NULL AND v.track_id = t.id AND v.number = ${number ?? raw('t.version')}`);
    return changed === 1;
  }
}
