import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { columnsOf, Database, sql } from '#libs/platform/database';
import { PROVIDER_LISTS, ProviderListCursor } from './provider-list-cursor.entity.js';

export type ClaimedCursor = ProviderListCursor & { endsAt: Date };

const COLUMNS = columnsOf(ProviderListCursor);

@Injectable()
export class ProviderListCursorsRepository {
  constructor(
    private readonly database: Database,
    @InjectRepository(ProviderListCursor) private readonly cursors: Repository<ProviderListCursor>,
  ) {}

  async createMissing(startsAt: Date): Promise<void> {
    const cursors = PROVIDER_LISTS.map((list) => ({ list, startsAt }));
    await this.cursors.createQueryBuilder().insert().values(cursors).orIgnore().updateEntity(false).execute();
  }

  /** Leases the lists that are due, and starts a pass over those that have none under way. */
  claimDue(leaseEnd: Date): Promise<ClaimedCursor[]> {
    return this.database.query<ClaimedCursor>(sql`
      UPDATE provider_list_cursors SET next_read_at = ${leaseEnd}, ends_at = coalesce(ends_at, now())
      WHERE list = ANY(ARRAY(SELECT list FROM provider_list_cursors WHERE next_read_at <= now() FOR UPDATE SKIP LOCKED))
      RETURNING ${COLUMNS}`);
  }

  /** Does nothing when another worker has finished the same page first. */
  async advance({ list, endsAt, position }: ClaimedCursor, next: Partial<ProviderListCursor>): Promise<void> {
    await this.cursors.update({ list, endsAt, position }, next);
  }
}
