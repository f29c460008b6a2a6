import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { Database, sql } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { trackVisibleTo } from './visibility.js';

@Injectable()
export class TrackOwnerLookup implements OwnerLookup {
  readonly subject = 'track';

  constructor(private readonly database: Database) {}

  async ownerOf(id: string, caller: Caller | undefined): Promise<string | undefined> {
    const track = await this.database.first<{ ownerId: string }>(
      sql`SELECT t.owner_id FROM tracks t WHERE t.id = ${id} AND ${trackVisibleTo(caller)}`,
    );
    return track?.ownerId;
  }

  /** For the routes under a track: gives its owner, or answers 404. */
  async requireVisible(id: string, caller: Caller | undefined): Promise<string> {
    const ownerId = await this.ownerOf(id, caller);
    if (ownerId === undefined) throw Problem.notFound(this.subject);
    return ownerId;
  }
}
