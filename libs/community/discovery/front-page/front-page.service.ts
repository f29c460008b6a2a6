import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { ReleaseListRepository, ReleasePresenter } from '#libs/catalog/releases';
import { TrackListRepository, TrackPresenter, type TrackView } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { DiscoveryService } from '../discovery.service.js';
import type { FrontPageView } from './front-page.dto.js';

const CARDS = 12;
const GENRES_READ = 100;
const GENRES_SHOWN = 16;

/** The rows are chosen as for a visitor, so that nobody's own drafts crowd out what is public. */
@Injectable()
export class FrontPageService {
  constructor(
    private readonly database: Database,
    private readonly discovery: DiscoveryService,
    private readonly trackList: TrackListRepository,
    private readonly trackPresenter: TrackPresenter,
    private readonly releaseList: ReleaseListRepository,
    private readonly releasePresenter: ReleasePresenter,
  ) {}

  async get(caller: Caller | undefined): Promise<FrontPageView> {
    const { rows } = await this.releaseList.list({ limit: CARDS }, undefined);
    const releases = await this.releasePresenter.views(this.database, rows, undefined);
    const { genres } = await this.discovery.listGenres({ limit: GENRES_READ });
    return {
      popular_tracks: await this.tracks('popular', caller),
      new_tracks: await this.tracks('newest', caller),
      releases: releases.filter((release) => release.track_count > 0),
      genres: genres.sort((a, b) => b.track_count - a.track_count).slice(0, GENRES_SHOWN),
    };
  }

  private async tracks(sort: 'popular' | 'newest', caller: Caller | undefined): Promise<TrackView[]> {
    const { rows } = await this.trackList.list({ sort, limit: CARDS }, undefined);
    return this.trackPresenter.views(this.database, rows, caller);
  }
}
