import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { TrackAccessService } from './access/track-access.service.js';
import type { TrackListQuery } from './track-filters.dto.js';
import type { TrackInput } from './track-input.dto.js';
import { TrackListRepository } from './track-list.repository.js';
import { TrackPresenter } from './track-presenter.js';
import type { TrackRow } from './track.sql.js';
import type { TrackPage, TrackView } from './track-view.dto.js';
import { TrackWriter } from './track-writer.js';
import { TracksRepository } from './tracks.repository.js';

@Injectable()
export class TracksService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly tracks: TracksRepository,
    private readonly trackList: TrackListRepository,
    private readonly access: TrackAccessService,
    private readonly writer: TrackWriter,
    private readonly presenter: TrackPresenter,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'tracks',
      export: async (executor, userId) => {
        // Without a caller, so that the export holds no signed link.
        const tracks = await this.presenter.load(executor, await this.tracks.findByOwner(executor, userId), undefined);
        return tracks.map((track) => ({ ...this.presenter.toView(track, undefined), publish_at: track.publishAt }));
      },
      erase: (tx, userId) => this.writer.eraseByOwner(tx, userId),
    });
  }

  async list(caller: Caller | undefined, query: TrackListQuery): Promise<TrackPage> {
    const { rows, nextCursor } = await this.trackList.list(query, caller);
    return { tracks: await this.presenter.views(this.database, rows, caller), next_cursor: nextCursor };
  }

  async get(caller: Caller | undefined, id: string): Promise<TrackView> {
    const current = await this.tracks.findVisible(id, caller);
    const mayHaveBoughtAnother = caller !== undefined && current?.version !== 1;
    const track = mayHaveBoughtAnother ? await this.findAccessible(caller, id) : current;
    if (!track) throw Problem.notFound('track');
    return this.presenter.view(track, caller);
  }

  async update(caller: Caller, id: string, input: TrackInput): Promise<TrackView> {
    const track = await this.database.transaction((tx) => this.writer.update(tx, id, input, caller.id));
    return this.presenter.view(track, caller);
  }

  delete(caller: Caller, id: string): Promise<void> {
    return this.database.transaction((tx) => this.writer.delete(tx, id, caller.id));
  }

  /** A buyer sees the version that they hold, which is what `stream_url` plays, even when the track is private. */
  private async findAccessible(caller: Caller, id: string): Promise<TrackRow | undefined> {
    const version = await this.access.findReadableVersion(id, caller);
    return version === undefined ? undefined : this.tracks.find(this.database, id, version);
  }
}
