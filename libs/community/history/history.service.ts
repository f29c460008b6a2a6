import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { PlayCounter } from '#libs/catalog/playback';
import { TrackPresenter } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import type { PageQuery } from '#libs/platform/http';
import type { HistoryPage } from './history.dto.js';
import { ListeningHistoryRepository } from './history.repository.js';

@Injectable()
export class ListeningHistoryService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly history: ListeningHistoryRepository,
    private readonly playCounter: PlayCounter,
    private readonly presenter: TrackPresenter,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.playCounter.onPlay.push((userId, trackId) => this.history.record(userId, trackId));
    this.personalData.register({
      name: 'listening_history',
      export: async (executor, userId) =>
        (await this.history.findByUser(executor, userId)).map(({ trackId, plays, playedAt }) => ({
          track_id: trackId,
          plays,
          played_at: playedAt,
        })),
      erase: (tx, userId) => this.history.deleteByUser(tx, userId),
    });
  }

  async list(caller: Caller, query: PageQuery): Promise<HistoryPage> {
    const { rows, nextCursor } = await this.history.list(caller, query);
    const history = (await this.presenter.load(this.database, rows, caller)).map((row) => ({
      track: this.presenter.toView(row, caller),
      played_at: row.playedAt,
      plays: row.plays,
    }));
    return { history, next_cursor: nextCursor };
  }

  clear(caller: Caller): Promise<void> {
    return this.history.deleteByUser(this.database, caller.id);
  }
}
