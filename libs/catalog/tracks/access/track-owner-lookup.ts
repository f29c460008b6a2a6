import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { Problem } from '#libs/platform/http';
import { TracksRepository } from '../tracks.repository.js';

@Injectable()
export class TrackOwnerLookup implements OwnerLookup {
  readonly subject = 'track';

  constructor(private readonly tracks: TracksRepository) {}

  ownerOf(id: string, caller: Caller | undefined): Promise<string | undefined> {
    return this.tracks.findOwnerId(id, caller);
  }

  /** For the routes under a track: returns its owner's id, or throws a 404 if the caller cannot see it. */
  async requireVisible(id: string, caller: Caller | undefined): Promise<string> {
    const ownerId = await this.ownerOf(id, caller);
    if (ownerId === undefined) throw Problem.notFound(this.subject);
    return ownerId;
  }
}
