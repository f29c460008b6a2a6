import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { Database } from '#libs/platform/database';
import { PlaylistsRepository } from './playlists.repository.js';

@Injectable()
export class PlaylistOwnerLookup implements OwnerLookup {
  readonly subject = 'playlist';

  constructor(
    private readonly database: Database,
    private readonly playlists: PlaylistsRepository,
  ) {}

  async ownerOf(id: string, caller: Caller): Promise<string> {
    return (await this.playlists.getVisible(this.database, id, caller)).ownerId;
  }
}
