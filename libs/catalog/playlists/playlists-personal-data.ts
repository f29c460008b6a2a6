import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import type { Executor, Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { CollaboratorsRepository } from './collaborators/collaborators.repository.js';
import { EntriesRepository } from './entries/entries.repository.js';
import { playlistEvent } from './playlist-event.js';
import { PlaylistPresenter } from './playlist-presenter.js';
import type { PlaylistView } from './playlist.dto.js';
import { PlaylistsRepository } from './playlists.repository.js';

interface ExportedPlaylist extends PlaylistView {
  entries: { track_id: string; title: string; added_by: string | null; added_at: Date }[];
}

/** A user's playlists are deleted with the account. Entries that they added to other playlists stay, anonymised. */
@Injectable()
export class PlaylistsPersonalData implements OnModuleInit {
  constructor(
    private readonly personalData: PersonalDataRegistry,
    private readonly playlists: PlaylistsRepository,
    private readonly entries: EntriesRepository,
    private readonly collaborators: CollaboratorsRepository,
    private readonly presenter: PlaylistPresenter,
    private readonly events: EventPublisher,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'playlists',
      export: (executor, userId) => this.export(executor, userId),
      erase: (tx, userId) => this.erase(tx, userId),
    });
  }

  private async export(executor: Executor, userId: string): Promise<ExportedPlaylist[]> {
    const playlists = await this.playlists.findOwnedOrShared(executor, userId);
    const entries = await this.entries.findForExport(
      executor,
      playlists.map((playlist) => playlist.id),
      userId,
    );
    const byPlaylist = new Map<string, typeof entries>(playlists.map(({ id }) => [id, []]));
    for (const entry of entries) byPlaylist.get(entry.playlistId)?.push(entry);
    const views = await this.presenter.views(executor, playlists, { id: userId, role: 'user' });
    return views.map((playlist) => ({
      ...playlist,
      entries: (byPlaylist.get(playlist.id) ?? []).map(({ trackId, title, addedBy, addedAt }) => ({
        track_id: trackId,
        title,
        added_by: addedBy,
        added_at: addedAt,
      })),
    }));
  }

  private async erase(tx: Transaction, userId: string): Promise<void> {
    const deleted = await this.playlists.deleteByOwner(tx, userId);
    await this.collaborators.deleteByUser(tx, userId);
    await this.entries.clearAddedBy(tx, userId);
    await this.events.publish(tx, ...deleted.map((playlist) => playlistEvent('deleted', playlist)));
  }
}
