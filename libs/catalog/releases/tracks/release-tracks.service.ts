import { Injectable, type OnModuleInit } from '@nestjs/common';
import { TrackReleaseRegistry } from '#libs/catalog/tracks';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { Release } from '../release.entity.js';
import { releaseOfTrack } from '../release.sql.js';
import { MAX_RELEASES_PER_TRACK } from './release-track.entity.js';
import { ReleaseTracksRepository } from './release-tracks.repository.js';

/** The rules of a track list, and the `release_id` that it gives its tracks. */
@Injectable()
export class ReleaseTracksService implements OnModuleInit {
  constructor(
    private readonly releaseTracks: ReleaseTracksRepository,
    private readonly trackReleases: TrackReleaseRegistry,
  ) {}

  onModuleInit(): void {
    this.trackReleases.register(releaseOfTrack);
  }

  /** The release must be locked, or new. */
  async replace(tx: Transaction, { id, ownerId }: Pick<Release, 'id' | 'ownerId'>, trackIds: string[]): Promise<void> {
    const repeated = trackIds.find((trackId, index) => trackIds.indexOf(trackId) !== index);
    if (repeated) throw Problem.invalid({ field: 'track_ids', message: `must not name ${repeated} twice` });

    // One message for a missing track and for another user's, so that it does not reveal a private one.
    const owned = await this.releaseTracks.findOwnedIds(tx, trackIds, ownerId);
    const unknown = trackIds.find((trackId) => !owned.includes(trackId));
    if (unknown) {
      throw Problem.invalid({
        field: 'track_ids',
        message: `must name only tracks of the release's owner, which ${unknown} is not`,
      });
    }

    await this.releaseTracks.lockListsOf(tx, ownerId);
    const elsewhere = await this.releaseTracks.findOnOtherReleases(tx, trackIds, id);
    const full = trackIds.find(
      (trackId) => elsewhere.filter((entry) => entry.trackId === trackId).length >= MAX_RELEASES_PER_TRACK,
    );
    if (full) {
      const detail = `Track ${full} is already on ${MAX_RELEASES_PER_TRACK} releases. Take it off one of them first.`;
      throw new Problem(409, 'too_many_releases', detail);
    }
    await this.releaseTracks.replace(tx, id, trackIds);
  }
}
