import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { PlaylistPresenter } from '#libs/catalog/playlists';
import { ReleasePresenter } from '#libs/catalog/releases';
import { TrackPresenter } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import type { PageQuery } from '#libs/platform/http';
import { FeedSubjectsRepository } from './feed-subjects.repository.js';
import type { FeedPage } from './feed.dto.js';
import { FeedRepository } from './feed.repository.js';
import type { PublicationType } from './publication.entity.js';

function withId<View extends { id: string }>(views: View[], id: string): View | null {
  return views.find((view) => view.id === id) ?? null;
}

@Injectable()
export class FeedService {
  constructor(
    private readonly database: Database,
    private readonly feed: FeedRepository,
    private readonly subjects: FeedSubjectsRepository,
    private readonly trackPresenter: TrackPresenter,
    private readonly releasePresenter: ReleasePresenter,
    private readonly playlistPresenter: PlaylistPresenter,
  ) {}

  async page(caller: Caller, query: PageQuery): Promise<FeedPage> {
    const { database, subjects } = this;
    const { rows, nextCursor } = await this.feed.page(caller.id, query);
    const idsOf = (type: PublicationType) => rows.filter((row) => row.type === type).map((row) => row.subjectId);
    const trackRows = await subjects.findTracks(idsOf('track'));
    const releaseRows = await subjects.findReleases(idsOf('release'), caller);
    const playlistRows = await subjects.findPlaylists(idsOf('playlist'), caller);
    const tracks = await this.trackPresenter.views(database, trackRows, caller);
    const releases = await this.releasePresenter.views(database, releaseRows, caller);
    const playlists = await this.playlistPresenter.views(database, playlistRows, caller);
    const items = rows.map(({ subjectId: id, type, publishedAt }) => ({
      id,
      type,
      published_at: publishedAt,
      track: withId(tracks, id),
      release: withId(releases, id),
      playlist: withId(playlists, id),
    }));
    // One that was hidden between the statements is left out.
    return { items: items.filter((item) => item[item.type] !== null), next_cursor: nextCursor };
  }
}
