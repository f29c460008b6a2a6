import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { notSuspended, type UserSummary, userSummaryOf } from '#libs/accounts/users';
import { columnsOf, Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery, Problem } from '#libs/platform/http';
import type { CollaborationListQuery } from './track-collaborator.dto.js';
import { TrackCollaborator } from './track-collaborator.entity.js';

export type CollaboratorKey = Pick<TrackCollaborator, 'trackId' | 'userId'>;
export type CollaboratorTerms = Pick<TrackCollaborator, 'role' | 'credit'>;
export type CollaboratorRow = TrackCollaborator & { person: UserSummary };
export type CollaborationRow = TrackCollaborator & { title: string; owner: UserSummary };

const COLUMNS = columnsOf(TrackCollaborator, 'c');
const WITH_PERSON = sql`${COLUMNS}, ${userSummaryOf('c.user_id')} AS person`;
const INVITED_AT = {
  column: raw('c.invited_at'),
  type: 'timestamptz',
  of: (row: TrackCollaborator) => row.invitedAt,
} as const;
const FIRST_INVITED = new Keyset<TrackCollaborator>('ASC', [
  INVITED_AT,
  { column: raw('c.user_id'), type: 'uuid', of: (row) => row.userId },
]);
const LATEST_INVITATIONS = new Keyset<TrackCollaborator>('DESC', [
  INVITED_AT,
  { column: raw('c.track_id'), type: 'uuid', of: (row) => row.trackId },
]);
const HAS_STATUS = { invited: 'c.accepted_at IS NULL', accepted: 'c.accepted_at IS NOT NULL' };

@Injectable()
export class TrackCollaboratorsRepository {
  constructor(private readonly database: Database) {}

  isEditor(executor: Executor, trackId: string, userId: string): Promise<boolean> {
    return executor
      .getRepository(TrackCollaborator)
      .existsBy({ trackId, userId, role: 'editor', acceptedAt: Not(IsNull()) });
  }

  /** A block or an account's deletion removes rows without the track's lock, so the row is locked too. */
  lock(tx: Transaction, key: CollaboratorKey): Promise<TrackCollaborator | null> {
    return tx.getRepository(TrackCollaborator).findOne({ where: key, lock: { mode: 'pessimistic_write' } });
  }

  async get(executor: Executor, { trackId, userId }: CollaboratorKey): Promise<CollaboratorRow> {
    const [row] = await executor.query<CollaboratorRow>(
      sql`SELECT ${WITH_PERSON} FROM track_collaborators c WHERE c.track_id = ${trackId} AND c.user_id = ${userId}`,
    );
    if (!row) throw Problem.notFound('collaborator');
    return row;
  }

  count(executor: Executor, trackId: string): Promise<number> {
    return executor.getRepository(TrackCollaborator).countBy({ trackId });
  }

  async listByTrack(trackId: string, query: PageQuery): Promise<Page<CollaboratorRow>> {
    const found = await this.database.query<CollaboratorRow>(sql`
      SELECT ${WITH_PERSON} FROM track_collaborators c
      WHERE c.track_id = ${trackId} AND ${FIRST_INVITED.after(query)} ${FIRST_INVITED.orderAndLimit(query)}`);
    return FIRST_INVITED.page(found, query);
  }

  async listByUser(userId: string, query: CollaborationListQuery): Promise<Page<CollaborationRow>> {
    const found = await this.database.query<CollaborationRow>(sql`
      SELECT ${COLUMNS}, t.title, ${userSummaryOf('t.owner_id')} AS owner
      FROM track_collaborators c JOIN tracks t ON t.id = c.track_id
      WHERE c.user_id = ${userId} AND ${raw(query.status ? HAS_STATUS[query.status] : 'TRUE')}
        AND t.deleted_at IS NULL AND t.taken_down_at IS NULL AND ${raw(notSuspended('t.owner_id'))}
        AND ${LATEST_INVITATIONS.after(query)}
      ${LATEST_INVITATIONS.orderAndLimit(query)}`);
    return LATEST_INVITATIONS.page(found, query);
  }

  findByUser(executor: Executor, userId: string): Promise<TrackCollaborator[]> {
    return executor.getRepository(TrackCollaborator).find({ where: { userId }, order: { invitedAt: 'ASC' } });
  }

  async insert(tx: Transaction, key: CollaboratorKey, terms: CollaboratorTerms): Promise<void> {
    await tx.getRepository(TrackCollaborator).insert({ ...key, ...terms });
  }

  async update(tx: Transaction, key: CollaboratorKey, terms: CollaboratorTerms): Promise<void> {
    await tx.getRepository(TrackCollaborator).update(key, terms);
  }

  async accept(tx: Transaction, key: CollaboratorKey): Promise<void> {
    await tx.getRepository(TrackCollaborator).update(key, { acceptedAt: () => 'now()' });
  }

  async delete(tx: Transaction, key: CollaboratorKey): Promise<void> {
    await tx.getRepository(TrackCollaborator).delete(key);
  }

  async deleteInvitationsBetween(tx: Transaction, oneId: string, otherId: string): Promise<void> {
    const both = [oneId, otherId];
    await tx.execute(sql`
      DELETE FROM track_collaborators c USING tracks t
      WHERE t.id = c.track_id AND c.accepted_at IS NULL AND c.user_id = ANY(${both}) AND t.owner_id = ANY(${both})`);
  }

  /** Also those on the user's own tracks. Locks in key order, because two who work together may be deleted at once. */
  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.execute(sql`
      DELETE FROM track_collaborators WHERE (track_id, user_id) IN (
        SELECT track_id, user_id FROM track_collaborators
        WHERE user_id = ${userId} OR track_id = ANY(ARRAY(SELECT id FROM tracks WHERE owner_id = ${userId}))
        ORDER BY track_id, user_id FOR UPDATE)`);
  }
}
