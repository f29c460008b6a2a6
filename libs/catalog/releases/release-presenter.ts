import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { toUserSummaryView } from '#libs/accounts/users';
import { TrackPresenter } from '#libs/catalog/tracks';
import type { Executor } from '#libs/platform/database';
import { PictureLinks } from '#libs/platform/pictures';
import { coverPath } from './cover/cover-path.js';
import type { ReleaseView, ReleaseWithTracksView } from './release-view.dto.js';
import type { ReleaseRow, Viewer } from './release.sql.js';
import { ReleaseTracksRepository } from './tracks/release-tracks.repository.js';

/** The rows must have been read for the same caller. */
@Injectable()
export class ReleasePresenter {
  constructor(
    private readonly releaseTracks: ReleaseTracksRepository,
    private readonly trackPresenter: TrackPresenter,
    private readonly links: PictureLinks,
  ) {}

  /** One statement, for any number of releases. */
  async views(executor: Executor, releases: ReleaseRow[], caller: Caller | undefined): Promise<ReleaseView[]> {
    if (releases.length === 0) return [];
    const uncovered = releases.filter(({ coverId }) => !coverId).map(({ id }) => id);
    const tracks = await this.releaseTracks.findCoverTracks(executor, uncovered, caller);
    const covers = new Map(tracks.map((track) => [track.releaseId, this.trackPresenter.coverUrl(track, { caller })]));
    return releases.map((release) => this.toView(release, caller, covers.get(release.id)));
  }

  /** Three statements at most, for any number of tracks. */
  async page(executor: Executor, release: ReleaseRow, caller: Caller | undefined): Promise<ReleaseWithTracksView> {
    const rows = await this.releaseTracks.findReadable(executor, release.trackIds, caller);
    const tracks = await this.trackPresenter.views(executor, rows, caller);
    const trackCoverUrl = tracks.find((track) => track.cover_url && !track.taken_down_at)?.cover_url;
    return { ...this.toView(release, caller, trackCoverUrl), tracks };
  }

  toView(release: ReleaseRow, viewer: Viewer, trackCoverUrl: string | null = null): ReleaseView {
    return {
      id: release.id,
      owner_id: release.ownerId,
      owner: toUserSummaryView(release.owner, viewer),
      title: release.title,
      type: release.type,
      release_date: release.releaseDate,
      description: release.description,
      visibility: release.visibility,
      revision: release.revision,
      track_ids: release.trackIds,
      track_count: release.trackIds.length,
      duration_seconds: Math.round(release.durationSeconds * 1000) / 1000,
      cover_url: this.uploadedCoverUrl(release) ?? trackCoverUrl,
      created_at: release.createdAt,
      updated_at: release.updatedAt,
    };
  }

  private uploadedCoverUrl({ id, coverId, isPublic }: ReleaseRow): string | null {
    if (!coverId) return null;
    const picture = { id: coverId, path: coverPath(id) };
    return isPublic ? this.links.publicUrl(picture) : this.links.privateUrl(picture);
  }
}
