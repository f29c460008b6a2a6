import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { TracksRepository } from '../tracks.repository.js';
import { SharesRepository } from './shares.repository.js';

/** A share link belongs to its track's owner. */
@Injectable()
export class ShareOwnerLookup implements OwnerLookup {
  readonly subject = 'share link';

  constructor(
    private readonly shares: SharesRepository,
    private readonly tracks: TracksRepository,
  ) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    const share = await this.shares.findById(id);
    return share ? this.tracks.findOwnerId(share.trackId, caller) : undefined;
  }
}
