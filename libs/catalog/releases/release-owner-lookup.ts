import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { Database } from '#libs/platform/database';
import { ReleasesRepository } from './releases.repository.js';

@Injectable()
export class ReleaseOwnerLookup implements OwnerLookup {
  readonly subject = 'release';

  constructor(
    private readonly database: Database,
    private readonly releases: ReleasesRepository,
  ) {}

  async ownerOf(id: string, caller: Caller): Promise<string> {
    return (await this.releases.getVisible(this.database, id, caller)).ownerId;
  }
}
