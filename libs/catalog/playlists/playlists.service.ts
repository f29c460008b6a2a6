import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Counter } from 'prom-client';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { Database } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';
import { PicturesRepository } from '#libs/platform/pictures';
import { coverPath } from './cover/cover-path.js';
import { EntriesService } from './entries/entries.service.js';
import { playlistEvent } from './playlist-event.js';
import { PlaylistListRepository } from './playlist-list.repository.js';
import { PlaylistPresenter } from './playlist-presenter.js';
import type {
  CreatePlaylistInput,
  PlaylistListQuery,
  PlaylistsPage,
  PlaylistView,
  PlaylistWithEntriesView,
  UpdatePlaylistInput,
} from './playlist.dto.js';
import type { PlaylistDetails } from './playlist.entity.js';
import { PlaylistsRepository } from './playlists.repository.js';

const DETAIL_NAMES = ['title', 'description', 'visibility'] as const;

function applyChanges(current: PlaylistDetails, changes: UpdatePlaylistInput): PlaylistDetails {
  const { title = current.title, description = current.description, visibility = current.visibility } = changes;
  return { title, description, visibility };
}

@Injectable()
export class PlaylistsService {
  private readonly created: Counter;

  constructor(
    private readonly database: Database,
    private readonly playlists: PlaylistsRepository,
    private readonly lists: PlaylistListRepository,
    private readonly entries: EntriesService,
    private readonly presenter: PlaylistPresenter,
    private readonly pictures: PicturesRepository,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
    metrics: MetricsService,
  ) {
    this.created = metrics.counter('veza_playlists_created_total', 'Playlists created.');
  }

  async list(caller: Caller | undefined, query: PlaylistListQuery): Promise<PlaylistsPage> {
    const { rows, nextCursor } = await this.lists.list(caller, query);
    return { playlists: await this.presenter.views(this.database, rows, caller), next_cursor: nextCursor };
  }

  /** The playlist is read before its entries, so its revision is never newer than the entries in the response. */
  async get(caller: Caller | undefined, id: string): Promise<PlaylistWithEntriesView> {
    const playlist = await this.playlists.getVisible(this.database, id, caller);
    return {
      ...(await this.presenter.view(this.database, playlist, caller)),
      ...(await this.entries.firstPage(caller, id)),
    };
  }

  create(caller: Caller, input: CreatePlaylistInput): Promise<PlaylistView> {
    const details = applyChanges({ title: input.title, description: null, visibility: 'public' }, input);
    return this.database.transaction(async (tx) => {
      if (!(await lockAccountAgainstDeletion(tx, caller.id))) {
        throw Problem.forbidden('This account has been deleted.');
      }
      const playlist = await this.playlists.insert(tx, randomUUID(), caller.id, details);
      await this.events.publish(tx, playlistEvent('created', playlist));
      tx.afterCommit(() => this.created.inc());
      return this.presenter.view(tx, playlist, caller);
    });
  }

  update(caller: Caller, id: string, changes: UpdatePlaylistInput): Promise<PlaylistView> {
    return this.database.transaction(async (tx) => {
      const before = await this.playlists.lock(tx, id, caller);
      const details = applyChanges(before, changes);
      const changed = DETAIL_NAMES.filter((name) => details[name] !== before[name]);
      if (changed.length === 0) return this.presenter.view(tx, before, caller);
      const playlist = await this.playlists.saveRevision(tx, before, details);
      await this.events.publish(tx, playlistEvent('updated', playlist, changed));
      if (caller.id !== playlist.ownerId || changed.includes('visibility')) {
        await this.audit.record(tx, {
          actorId: caller.id,
          action: 'playlist.updated',
          resourceType: 'playlist',
          resourceId: id,
          details: { fields: changed, visibility: playlist.visibility },
        });
      }
      return this.presenter.view(tx, playlist, caller);
    });
  }

  delete(caller: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const playlist = await this.playlists.lock(tx, id, caller);
      await this.playlists.delete(tx, id);
      await this.pictures.discardByPaths(tx, [coverPath(id)]);
      await this.events.publish(tx, playlistEvent('deleted', playlist));
      await this.audit.record(tx, {
        actorId: caller.id,
        action: 'playlist.deleted',
        resourceType: 'playlist',
        resourceId: id,
      });
    });
  }
}
