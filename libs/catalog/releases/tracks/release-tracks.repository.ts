import { Injectable } from '@nestjs/common';
import { Any, IsNull, Not } from 'typeorm';
import {
  HAS_COVER,
  JOIN_CURRENT_VERSION,
  Track,
  TRACK_COLUMNS,
  trackReadableBy,
  type TrackRow,
  trackVisibleTo,
} from '#libs/catalog/tracks';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import type { Viewer } from '../release.sql.js';
import { ReleaseTrack } from './release-track.entity.js';

export type CoverTrack = TrackRow & { releaseId: string };

@Injectable()
export class ReleaseTracksRepository {
  /** In the order of `ids`. */
  findReadable(executor: Executor, ids: string[], viewer: Viewer): Promise<TrackRow[]> {
    return executor.query<TrackRow>(sql`
      SELECT ${TRACK_COLUMNS}
      FROM unnest(${ids}::uuid[]) WITH ORDINALITY listed (id, position)
      JOIN tracks t ON t.id = listed.id ${JOIN_CURRENT_VERSION}
      WHERE ${trackReadableBy(viewer)} ORDER BY listed.position`);
  }

  /** For each release, the first track with a cover among those that the viewer can see. */
  findCoverTracks(executor: Executor, releaseIds: string[], viewer: Viewer): Promise<CoverTrack[]> {
    return executor.query<CoverTrack>(sql`
      SELECT ${TRACK_COLUMNS}, listed.id AS release_id
      FROM unnest(${releaseIds}::uuid[]) listed (id)
      CROSS JOIN LATERAL (
        SELECT t.id FROM release_tracks rt JOIN tracks t ON t.id = rt.track_id ${JOIN_CURRENT_VERSION}
        WHERE rt.release_id = listed.id AND ${trackVisibleTo(viewer)} AND ${HAS_COVER}
        ORDER BY rt.position LIMIT 1
      ) first_cover
      JOIN tracks t ON t.id = first_cover.id ${JOIN_CURRENT_VERSION}`);
  }

  /** Those of `ids` that are the owner's, and not deleted. */
  async findOwnedIds(tx: Transaction, ids: string[], ownerId: string): Promise<string[]> {
    const tracks = await tx
      .getRepository(Track)
      .find({ select: { id: true }, where: { id: Any(ids), ownerId, deletedAt: IsNull() } });
    return tracks.map(({ id }) => id);
  }

  /** Has one owner's track lists written in turn. Locking the tracks instead would hold up their edits and sales. */
  async lockListsOf(tx: Transaction, ownerId: string): Promise<void> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${`release_tracks:${ownerId}`}, 0))`);
  }

  findOnOtherReleases(tx: Transaction, trackIds: string[], releaseId: string): Promise<ReleaseTrack[]> {
    return tx.getRepository(ReleaseTrack).findBy({ trackId: Any(trackIds), releaseId: Not(releaseId) });
  }

  async replace(tx: Transaction, releaseId: string, trackIds: string[]): Promise<void> {
    await this.deleteByReleases(tx, [releaseId]);
    await tx
      .getRepository(ReleaseTrack)
      .insert(trackIds.map((trackId, position) => ({ releaseId, trackId, position })));
  }

  async deleteByReleases(tx: Transaction, releaseIds: string[]): Promise<void> {
    await tx.getRepository(ReleaseTrack).delete({ releaseId: Any(releaseIds) });
  }
}
