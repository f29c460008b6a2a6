import { Injectable } from '@nestjs/common';
import { type FindOptionsWhere, IsNull, Not, type SelectQueryBuilder } from 'typeorm';
import type { Caller } from '#libs/accounts/access';
import { trackReadableBy } from '#libs/catalog/tracks';
import { Database, type Executor, raw, sql, type Transaction } from '#libs/platform/database';
import { Keyset, type Page, type PageQuery } from '#libs/platform/http';
import { TrackComment } from './track-comment.entity.js';

type NewComment = Omit<TrackComment, 'author' | 'createdAt' | 'editedAt'>;

interface CommentOwners {
  authorId: string;
  trackOwnerId: string;
}

const NEWEST_FIRST = Keyset.newestFirst('c');
const BY_MOMENT = new Keyset<TrackComment>('ASC', [
  { column: raw('c.at_seconds'), type: 'float8', of: (comment) => comment.atSeconds ?? 0 },
  { column: raw('c.id'), type: 'uuid', of: (comment) => comment.id },
]);

function selectWithAuthor(executor: Executor): SelectQueryBuilder<TrackComment> {
  return executor
    .getRepository(TrackComment)
    .createQueryBuilder('c')
    .innerJoin('c.author', 'u')
    .addSelect(['u.id', 'u.username', 'u.displayName', 'u.avatarUrl', 'u.settings', 'u.suspendedAt']);
}

function selectUnsuspended(
  executor: Executor,
  where: FindOptionsWhere<TrackComment>,
): SelectQueryBuilder<TrackComment> {
  return selectWithAuthor(executor).where(where).andWhere('u.suspendedAt IS NULL');
}

@Injectable()
export class CommentsRepository {
  constructor(private readonly database: Database) {}

  /** Returns undefined when the track is hidden from the caller, unless the caller wrote the comment. */
  async findOwners(id: string, caller: Caller): Promise<CommentOwners | undefined> {
    const [owners] = await this.database.query<CommentOwners>(sql`
      SELECT c.author_id, t.owner_id AS track_owner_id FROM track_comments c JOIN tracks t ON t.id = c.track_id
      WHERE c.id = ${id} AND (c.author_id = ${caller.id} OR ${trackReadableBy(caller)})`);
    return owners;
  }

  listNewest(trackId: string, query: PageQuery): Promise<Page<TrackComment>> {
    return NEWEST_FIRST.paginate(selectUnsuspended(this.database, { trackId }), query);
  }

  /** The comments that are pinned to a moment of one audio version, in playing order. */
  listPinned(trackId: string, version: number, query: PageQuery): Promise<Page<TrackComment>> {
    const pinned = selectUnsuspended(this.database, { trackId, version, atSeconds: Not(IsNull()) });
    return BY_MOMENT.paginate(pinned, query);
  }

  findByAuthor(executor: Executor, authorId: string): Promise<TrackComment[]> {
    return selectWithAuthor(executor).where({ authorId }).orderBy('c.createdAt').addOrderBy('c.id').getMany();
  }

  async insert(tx: Transaction, comment: NewComment): Promise<TrackComment> {
    await tx.getRepository(TrackComment).insert(comment);
    return selectWithAuthor(tx).where({ id: comment.id }).getOneOrFail();
  }

  /** An unchanged body does not count as an edit. Returns null when there is no such comment. */
  async updateBody(tx: Transaction, id: string, body: string): Promise<TrackComment | null> {
    await tx.getRepository(TrackComment).update({ id, body: Not(body) }, { body, editedAt: () => 'now()' });
    return selectWithAuthor(tx).where({ id }).getOne();
  }

  /** Returns the deleted comment, or null when there was none. */
  async delete(tx: Transaction, id: string): Promise<TrackComment | null> {
    const comment = await selectWithAuthor(tx).where({ id }).getOne();
    const { affected } = await tx.getRepository(TrackComment).delete({ id });
    return affected === 1 ? comment : null;
  }

  async deleteByAuthor(tx: Transaction, authorId: string): Promise<void> {
    await tx.getRepository(TrackComment).delete({ authorId });
  }
}
