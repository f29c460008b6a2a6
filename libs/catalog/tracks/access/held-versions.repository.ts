import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type Executor, raw, sql } from '#libs/platform/database';
import type { TrackRow } from '../track.sql.js';
import type { TrackVersion } from '../versions/track-version.entity.js';
import { TrackLicenseRegistry } from './track-license-registry.js';

/** The newest version of a track for which the caller holds a licence. It is the one that their links play. */
export type HeldVersion = Pick<TrackVersion, 'trackId' | 'number' | 'durationSeconds' | 'derivedFiles'> & {
  /** The newest version whose original they hold, which may be an earlier one. */
  originalNumber: number | null;
};

@Injectable()
export class HeldVersionsRepository {
  constructor(private readonly licenses: TrackLicenseRegistry) {}

  /** Adds `held` to each track, which `TrackPresenter` needs to be right for a buyer. One statement at most. */
  async attach<Row extends TrackRow>(
    executor: Executor,
    tracks: Row[],
    caller: Caller | undefined,
  ): Promise<(Row & { held?: HeldVersion })[]> {
    const ids = tracks.filter(({ ownerId }) => ownerId !== caller?.id).map(({ id }) => id);
    const licensed = this.licenses.licensedVersions(raw('listed.id'), caller?.id);
    if (!licensed || ids.length === 0) return tracks;
    const held = await executor.query<HeldVersion>(sql`
      SELECT v.track_id, v.number, v.duration_seconds, v.derived_files, v.original_number
      FROM unnest(${ids}::uuid[]) AS listed (id), LATERAL (
        SELECT track_versions.*, max(number) FILTER (WHERE has_original) OVER () AS original_number
        FROM (${licensed}) held JOIN track_versions ON id = held.track_version_id ORDER BY number DESC LIMIT 1
      ) v`);
    return tracks.map((track) => ({ ...track, held: held.find(({ trackId }) => trackId === track.id) }));
  }
}
