import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { type FollowFigures, hasPublicProfileSql } from '#libs/accounts/users';
import { Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery, Problem } from '#libs/platform/http';
import { Follow } from './follow.entity.js';
import { followColumns, personColumns, type PersonRow } from './person.sql.js';

export type FollowRow = PersonRow & { createdAt: Date };

function side(ownColumn: string, otherColumn: string) {
  const keyset = new Keyset<FollowRow>('DESC', [
    { column: raw('f.created_at'), type: 'timestamptz', of: (follow) => follow.createdAt },
    { column: raw(otherColumn), type: 'uuid', of: (follow) => follow.person.id },
  ]);
  return { ownColumn, otherColumn, keyset };
}

const SIDES = { followers: side('f.followee_id', 'f.follower_id'), following: side('f.follower_id', 'f.followee_id') };

export type Side = keyof typeof SIDES;

@Injectable()
export class FollowsRepository {
  constructor(private readonly database: Database) {}

  async figures(executor: Executor, userId: string, callerId: string | undefined): Promise<FollowFigures> {
    const [figures] = await executor.query<FollowFigures>(sql`
      SELECT ${followColumns('u.id', callerId)},
             (SELECT count(*) FROM follows WHERE follower_id = u.id) AS following_count,
             EXISTS (SELECT FROM user_blocks WHERE blocker_id = ${callerId ?? null}::uuid AND blocked_id = u.id) AS blocked
      FROM users u WHERE u.id = ${userId}`);
    if (!figures) throw Problem.notFound('user');
    return figures;
  }

  /** Even an id would tell whom a private profile follows, so only the list's owner and admins get those rows. */
  async list(name: Side, userId: string, caller: Caller | undefined, query: PageQuery): Promise<Page<FollowRow>> {
    const { ownColumn, otherColumn, keyset } = SIDES[name];
    const isShown =
      caller?.id === userId || caller?.role === 'admin'
        ? raw('TRUE')
        : sql`(SELECT ${raw(hasPublicProfileSql('u'))} OR u.id = ${caller?.id ?? null}::uuid
               FROM users u WHERE u.id = ${raw(otherColumn)})`;
    const found = await this.database.query<FollowRow>(sql`
      SELECT ${personColumns(otherColumn, caller?.id)}, f.created_at
      FROM (
        SELECT * FROM follows f WHERE ${raw(ownColumn)} = ${userId} AND ${isShown} AND ${keyset.after(query)}
        ${keyset.orderAndLimit(query)}
      ) f ${keyset.orderAndLimit(query)}`);
    return keyset.page(found, query);
  }

  findByUser(executor: Executor, userId: string): Promise<Follow[]> {
    return executor
      .getRepository(Follow)
      .find({ where: [{ followerId: userId }, { followeeId: userId }], order: { createdAt: 'ASC' } });
  }

  countFollowing(executor: Executor, followerId: string): Promise<number> {
    return executor.getRepository(Follow).countBy({ followerId });
  }

  /** Returns false for a repeat. */
  async insertIfNew(tx: Transaction, followerId: string, followeeId: string): Promise<boolean> {
    const inserted = await tx.execute(sql`
      INSERT INTO follows (follower_id, followee_id) VALUES (${followerId}, ${followeeId}) ON CONFLICT DO NOTHING`);
    return inserted === 1;
  }

  async delete(followerId: string, followeeId: string): Promise<void> {
    await this.database.getRepository(Follow).delete({ followerId, followeeId });
  }

  async deleteBetween(tx: Transaction, oneId: string, otherId: string): Promise<void> {
    const both = [oneId, otherId];
    await tx.execute(sql`DELETE FROM follows WHERE follower_id = ANY(${both}) AND followee_id = ANY(${both})`);
  }

  /** Locks in key order, because two users who follow each other may be deleted at once. */
  async deleteByUser(tx: Transaction, userId: string): Promise<void> {
    await tx.execute(sql`
      DELETE FROM follows WHERE (follower_id, followee_id) IN (
        SELECT follower_id, followee_id FROM follows WHERE follower_id = ${userId} OR followee_id = ${userId}
        ORDER BY follower_id, followee_id FOR UPDATE)`);
  }
}
