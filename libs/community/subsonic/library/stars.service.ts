import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { LikesService } from '#libs/catalog/engagement';
import { isUuid } from '#libs/platform/http';
import { SubsonicError } from '../protocol/subsonic-error.js';
import type { SubsonicParameters } from '../protocol/subsonic-parameters.js';
import { LibraryRepository } from './library.repository.js';
import { ARTIST_PREFIX } from './subsonic-ids.js';

const MAX_SONGS = 500;

/** A star is a like. On an album it is a like of each song. */
@Injectable()
export class StarsService {
  constructor(
    private readonly library: LibraryRepository,
    private readonly likes: LikesService,
  ) {}

  async star(caller: Caller, parameters: SubsonicParameters): Promise<void> {
    for (const id of await this.songIds(caller, parameters)) await this.likes.like(caller, id);
  }

  async unstar(caller: Caller, parameters: SubsonicParameters): Promise<void> {
    for (const id of await this.songIds(caller, parameters)) await this.likes.unlike(caller, id);
  }

  private async songIds(caller: Caller, parameters: SubsonicParameters): Promise<string[]> {
    const ids = ['id', 'albumId', 'artistId'].flatMap((name) => parameters.all(name)).filter(Boolean);
    if (ids.length === 0) throw new SubsonicError('missingParameter', 'The parameter id or albumId is required.');
    if (ids.some((id) => id.startsWith(ARTIST_PREFIX))) {
      throw new SubsonicError('generic', 'Songs and albums can be starred, and artists cannot.');
    }
    const albumIds = ids.filter((id) => !isUuid(id));
    const songs = albumIds.length > 0 ? await this.library.findSongs(caller, { albumIds }) : [];
    if (albumIds.some((id) => !songs.some(({ albumId }) => albumId === id))) throw SubsonicError.notFound('album');
    const songIds = [...ids.filter((id) => isUuid(id)), ...songs.map(({ id }) => id)];
    if (songIds.length > MAX_SONGS) throw new SubsonicError('generic', `Star at most ${MAX_SONGS} songs at once.`);
    return songIds;
  }
}
