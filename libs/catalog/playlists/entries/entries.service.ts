import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type LoadedTrack, manages, TrackOwnerLookup, TrackPresenter } from '#libs/catalog/tracks';
import { Database, type Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { type PageQuery, Problem } from '#libs/platform/http';
import { playlistEvent } from '../playlist-event.js';
import type { PlaylistRow } from '../playlist-row.js';
import type { PlaylistWithEntriesView } from '../playlist.dto.js';
import { PlaylistsRepository } from '../playlists.repository.js';
import { EntriesRepository, type EntryRow } from './entries.repository.js';
import type {
  AddEntryInput,
  EntriesPage,
  EntryChange,
  EntryView,
  MoveEntryInput,
  PlacedEntryView,
} from './entry.dto.js';

export const MAX_ENTRIES = 2000;

const playlistFull = (): Problem =>
  new Problem(409, 'playlist_full', `A playlist holds at most ${MAX_ENTRIES} tracks. Remove one first.`);

type FirstPage = Pick<PlaylistWithEntriesView, 'entries' | 'entries_next_cursor'>;

@Injectable()
export class EntriesService {
  constructor(
    private readonly database: Database,
    private readonly playlists: PlaylistsRepository,
    private readonly entries: EntriesRepository,
    private readonly trackOwners: TrackOwnerLookup,
    private readonly trackPresenter: TrackPresenter,
    private readonly events: EventPublisher,
  ) {}

  /** The entries that are embedded in a playlist's response. The playlist's visibility must be checked first. */
  async firstPage(caller: Caller | undefined, id: string): Promise<FirstPage> {
    const { rows, nextCursor } = await this.entries.list(this.database, id, caller, { limit: 100 });
    return {
      entries: await this.toViews(rows, caller),
      entries_next_cursor: nextCursor,
    };
  }

  async list(caller: Caller | undefined, id: string, query: PageQuery): Promise<EntriesPage> {
    await this.playlists.getVisible(this.database, id, caller);
    const { rows, nextCursor } = await this.entries.list(this.database, id, caller, query);
    return { entries: await this.toViews(rows, caller), next_cursor: nextCursor };
  }

  async add(caller: Caller, id: string, input: AddEntryInput): Promise<PlacedEntryView> {
    const isVisible = (await this.trackOwners.ownerOf(input.track_id, caller)) !== undefined;
    return this.database.transaction(async (tx) => {
      const playlist = await this.lockForEditing(tx, caller, id, input);
      if (!isVisible) throw Problem.notFound('track');
      if (await this.entries.exists(tx, id, input.track_id)) {
        throw new Problem(409, 'track_already_in_playlist', 'The track is in this playlist already. Move it instead.');
      }
      const size = await this.entries.countAll(tx, id);
      if (size >= MAX_ENTRIES && (await this.entries.deleteEntriesOfDeletedTracks(tx, id)) === 0) {
        throw playlistFull();
      }
      return this.place(tx, caller, playlist, input.track_id, input.position);
    });
  }

  move(caller: Caller, id: string, trackId: string, input: MoveEntryInput): Promise<PlacedEntryView> {
    return this.database.transaction(async (tx) => {
      const playlist = await this.lockForEditing(tx, caller, id, input);
      const entry = await this.get(tx, caller, id, trackId);
      if (entry.position === input.position) return { entry: this.toView(entry, caller), revision: playlist.revision };
      return this.place(tx, caller, playlist, trackId, input.position);
    });
  }

  remove(caller: Caller, id: string, trackId: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const playlist = await this.lockForEditing(tx, caller, id, {});
      const isRemoved = await this.entries.delete(tx, id, trackId, caller, manages(caller, playlist.ownerId));
      if (!isRemoved) throw Problem.notFound('track in this playlist');
      await this.recordChange(tx, playlist);
    });
  }

  /** Removes some tracks, and puts others last in the order given, all or nothing. */
  rearrange(
    caller: Caller,
    id: string,
    change: { remove: string[]; append: string[]; revision?: number },
  ): Promise<void> {
    return this.database.transaction(async (tx) => {
      const playlist = await this.lockForEditing(tx, caller, id, change);
      await this.entries.deleteVisible(tx, id, change.remove, caller);
      const appended = await this.entries.appendVisible(tx, id, change.append, caller);
      if (appended < change.append.length) throw Problem.notFound('track');
      if ((await this.entries.countAll(tx, id)) > MAX_ENTRIES) {
        await this.entries.deleteEntriesOfDeletedTracks(tx, id);
        if ((await this.entries.countAll(tx, id)) > MAX_ENTRIES) throw playlistFull();
      }
      await this.recordChange(tx, playlist);
    });
  }

  private async lockForEditing(
    tx: Transaction,
    caller: Caller,
    id: string,
    { revision }: EntryChange,
  ): Promise<PlaylistRow> {
    const playlist = await this.playlists.lock(tx, id, caller);
    if (playlist.role !== 'editor' && !manages(caller, playlist.ownerId)) {
      throw Problem.forbidden('Only the owner of this playlist or an editor may change its tracks.');
    }
    if (revision !== undefined && revision !== playlist.revision) {
      const detail = `The playlist is now at revision ${playlist.revision}. Read it again, then repeat the change.`;
      throw new Problem(409, 'playlist_changed', detail);
    }
    return playlist;
  }

  private async place(
    tx: Transaction,
    caller: Caller,
    playlist: PlaylistRow,
    trackId: string,
    position?: number,
  ): Promise<PlacedEntryView> {
    await this.entries.place(tx, playlist.id, trackId, caller, position);
    const entry = this.toView(await this.get(tx, caller, playlist.id, trackId), caller);
    return { entry, revision: await this.recordChange(tx, playlist) };
  }

  /** Publishes the change and returns the new revision. */
  private async recordChange(tx: Transaction, playlist: PlaylistRow): Promise<number> {
    const revised = await this.playlists.saveRevision(tx, playlist);
    await this.events.publish(tx, playlistEvent('updated', revised, ['entries']));
    return revised.revision;
  }

  private async get(tx: Transaction, caller: Caller, id: string, trackId: string): Promise<LoadedTrack<EntryRow>> {
    const entry = await this.entries.find(tx, id, trackId, caller);
    if (!entry) throw Problem.notFound('track in this playlist');
    return this.trackPresenter.loadOne(tx, entry, caller);
  }

  private async toViews(entries: EntryRow[], caller: Caller | undefined): Promise<EntryView[]> {
    return (await this.trackPresenter.load(this.database, entries, caller)).map((entry) => this.toView(entry, caller));
  }

  private toView(entry: LoadedTrack<EntryRow>, caller: Caller | undefined): EntryView {
    return {
      position: entry.position,
      track_id: entry.id,
      added_by: entry.addedBy,
      added_by_username: entry.addedByUsername,
      added_at: entry.addedAt,
      track: this.trackPresenter.toView(entry, caller),
    };
  }
}
