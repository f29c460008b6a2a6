import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import {
  CreatePlaylistInput,
  EntriesService,
  type PlaylistRow,
  PlaylistsRepository,
  PlaylistsService,
  UpdatePlaylistInput,
} from '#libs/catalog/playlists';
import { Database } from '#libs/platform/database';
import { parseInput } from '#libs/platform/http';
import { toSong } from '../library/library-views.js';
import { PLAYLIST_PREFIX } from '../library/subsonic-ids.js';
import type { Payload } from '../protocol/envelope.js';
import { SubsonicError } from '../protocol/subsonic-error.js';
import type { SubsonicParameters } from '../protocol/subsonic-parameters.js';
import { type PlaylistTotals, SubsonicPlaylistsRepository } from './subsonic-playlists.repository.js';

function toPlaylist(playlist: PlaylistRow, totals: PlaylistTotals | undefined): Payload {
  return {
    id: playlist.id,
    name: playlist.title,
    comment: playlist.description ?? undefined,
    owner: totals?.owner ?? undefined,
    public: playlist.visibility === 'public',
    songCount: totals?.songCount ?? 0,
    duration: totals?.duration ?? 0,
    coverArt: playlist.coverId ? PLAYLIST_PREFIX + playlist.id : (totals?.firstCoverArt ?? undefined),
    created: playlist.createdAt.toISOString(),
    changed: playlist.updatedAt.toISOString(),
  };
}

/** Apps send the details with every edit, changed or not, and an editor may not change them. */
function changedDetails(playlist: PlaylistRow, parameters: SubsonicParameters): UpdatePlaylistInput | undefined {
  const title = parameters.optional('name') ?? playlist.title;
  const [comment = playlist.description] = parameters.all('comment');
  const description = comment === '' ? null : comment;
  const isPublic = parameters.boolean('public') ?? playlist.visibility === 'public';
  const visibility = isPublic ? 'public' : 'private';
  const isSame =
    title === playlist.title && description === (playlist.description || null) && visibility === playlist.visibility;
  return isSame ? undefined : parseInput(UpdatePlaylistInput, { title, description, visibility }, 'json');
}

function requireOwner({ role }: PlaylistRow): void {
  if (role !== 'owner')
    throw new SubsonicError('forbidden', 'Only its owner renames, publishes or deletes a playlist.');
}

/** An app sees only the songs that it can play, so its edits leave the other entries where they are. */
@Injectable()
export class SubsonicPlaylistsService {
  constructor(
    private readonly database: Database,
    private readonly repository: SubsonicPlaylistsRepository,
    private readonly stored: PlaylistsRepository,
    private readonly playlists: PlaylistsService,
    private readonly entries: EntriesService,
  ) {}

  async list(caller: Caller): Promise<Payload[]> {
    const playlists = await this.stored.findOwnedOrShared(this.database, caller.id);
    const ids = playlists.map(({ id }) => id);
    const totals = new Map((await this.repository.findTotals(caller, ids)).map((row) => [row.id, row]));
    return playlists.map((playlist) => toPlaylist(playlist, totals.get(playlist.id)));
  }

  async get(caller: Caller, id: string): Promise<Payload> {
    const playlist = await this.stored.getVisible(this.database, id, caller);
    const [[totals], songs] = await Promise.all([
      this.repository.findTotals(caller, [id]),
      this.repository.findSongs(caller, id),
    ]);
    return { ...toPlaylist(playlist, totals), entry: songs.map(toSong) };
  }

  async createOrReplace(caller: Caller, parameters: SubsonicParameters): Promise<Payload> {
    const append = parameters.uuids('songId', 'song');
    if (parameters.optional('playlistId') === undefined)
      return this.create(caller, parameters.required('name'), append);
    const { id, revision } = await this.find(caller, parameters);
    const kept = new Set(append);
    const remove = (await this.songIds(caller, id)).filter((songId) => !kept.has(songId));
    await this.entries.rearrange(caller, id, { remove, append, revision });
    return this.get(caller, id);
  }

  async update(caller: Caller, parameters: SubsonicParameters): Promise<void> {
    const playlist = await this.find(caller, parameters);
    const details = changedDetails(playlist, parameters);
    if (details) requireOwner(playlist);
    const indexes = parameters.integers('songIndexToRemove');
    const listed = indexes.length > 0 ? await this.songIds(caller, playlist.id) : [];
    const remove = indexes.map((index) => {
      const id = listed[index];
      if (id === undefined) throw SubsonicError.notFound(`song at index ${index} of this playlist`);
      return id;
    });
    const append = parameters.uuids('songIdToAdd', 'song');
    if (remove.length + append.length > 0) {
      // An index holds only for the list that was just read.
      const revision = remove.length > 0 ? playlist.revision : undefined;
      await this.entries.rearrange(caller, playlist.id, { remove, append, revision });
    }
    if (details) await this.playlists.update(caller, playlist.id, details);
  }

  async delete(caller: Caller, id: string): Promise<void> {
    requireOwner(await this.stored.getVisible(this.database, id, caller));
    await this.playlists.delete(caller, id);
  }

  private async create(caller: Caller, title: string, append: string[]): Promise<Payload> {
    const input = parseInput(CreatePlaylistInput, { title, visibility: 'private' }, 'json');
    const { id } = await this.playlists.create(caller, input);
    try {
      if (append.length > 0) await this.entries.rearrange(caller, id, { remove: [], append });
    } catch (error) {
      await this.playlists.delete(caller, id);
      throw error;
    }
    return this.get(caller, id);
  }

  private find(caller: Caller, parameters: SubsonicParameters): Promise<PlaylistRow> {
    return this.stored.getVisible(this.database, parameters.uuid('playlistId', 'playlist'), caller);
  }

  private async songIds(caller: Caller, playlistId: string): Promise<string[]> {
    return (await this.repository.findSongs(caller, playlistId)).map(({ id }) => id);
  }
}
