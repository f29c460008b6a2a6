import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type PageQuery, Problem } from '#libs/platform/http';
import { manages } from '../access/rights.js';
import { TracksRepository } from '../tracks.repository.js';
import { VersionsRepository } from '../versions/versions.repository.js';
import { type HistoryView, toChangeView, toVersionView, type VersionPage } from './history.dto.js';
import { HistoryRepository } from './history.repository.js';

@Injectable()
export class HistoryService {
  constructor(
    private readonly tracks: TracksRepository,
    private readonly history: HistoryRepository,
    private readonly versions: VersionsRepository,
  ) {}

  async listChanges(caller: Caller | undefined, trackId: string, query: PageQuery): Promise<HistoryView> {
    const { isManager, current, ownerId } = await this.requireVisible(trackId, caller);
    const { rows, nextCursor } = await this.history.list(trackId, query);
    const versions = await this.versions.findByNumbers(
      trackId,
      rows.map((change) => change.version),
    );
    return {
      history: rows.map((change) => toChangeView(change, isManager, ownerId)),
      versions: versions.map((version) => toVersionView(version, isManager, current)),
      next_cursor: nextCursor,
    };
  }

  async listVersions(caller: Caller | undefined, trackId: string, query: PageQuery): Promise<VersionPage> {
    const { isManager, current } = await this.requireVisible(trackId, caller);
    const { rows, nextCursor } = await this.versions.list(trackId, query);
    return { versions: rows.map((version) => toVersionView(version, isManager, current)), next_cursor: nextCursor };
  }

  private async requireVisible(
    trackId: string,
    caller: Caller | undefined,
  ): Promise<{ isManager: boolean; current: number; ownerId: string }> {
    const track = await this.tracks.findVisible(trackId, caller);
    if (!track) throw Problem.notFound('track');
    return { isManager: manages(caller, track.ownerId), current: track.version, ownerId: track.ownerId };
  }
}
