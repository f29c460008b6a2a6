import { Injectable } from '@nestjs/common';
import { Any, IsNull } from 'typeorm';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { Release, type ReleaseDetails } from './release.entity.js';
import { joinTotals, RELEASE_COLUMNS, type ReleaseRow, releaseVisibleTo, type Viewer } from './release.sql.js';

const NOW = (): string => 'clock_timestamp()';

@Injectable()
export class ReleasesRepository {
  /** Throws 404 for a release that is deleted or hidden from the viewer. */
  async getVisible(executor: Executor, id: string, viewer: Viewer): Promise<ReleaseRow> {
    const [release] = await executor.query<ReleaseRow>(sql`
      SELECT ${RELEASE_COLUMNS} FROM releases r ${joinTotals(viewer)}
      WHERE r.id = ${id} AND ${releaseVisibleTo(viewer)}`);
    if (!release) throw Problem.notFound('release');
    return release;
  }

  /** Every change to a release takes this lock first. */
  async lock(tx: Transaction, id: string, viewer: Viewer): Promise<ReleaseRow> {
    await tx
      .getRepository(Release)
      .findOne({ select: { id: true }, where: { id }, lock: { mode: 'for_no_key_update' } });
    // A second statement, so that it sees a track list that committed during the wait.
    return this.getVisible(tx, id, viewer);
  }

  /** For a change that goes on to lock tracks, which the deletion of the caller's account locks in another sequence. */
  async lockWithAccount(tx: Transaction, id: string, caller: NonNullable<Viewer>): Promise<ReleaseRow> {
    await lockAccountAgainstDeletion(tx, caller.id);
    return this.lock(tx, id, caller);
  }

  findByOwner(executor: Executor, ownerId: string): Promise<ReleaseRow[]> {
    return executor.query<ReleaseRow>(sql`
      SELECT ${RELEASE_COLUMNS} FROM releases r ${joinTotals({ id: ownerId, role: 'user' })}
      WHERE r.owner_id = ${ownerId} AND r.deleted_at IS NULL ORDER BY r.created_at, r.id`);
  }

  async insert(tx: Transaction, id: string, ownerId: string, details: ReleaseDetails): Promise<void> {
    await tx.getRepository(Release).insert({ ...details, id, ownerId });
  }

  /** `release` must be locked. */
  async saveRevision(
    tx: Transaction,
    { id, revision, visibility }: ReleaseRow,
    changes: ReleaseDetails | Pick<Release, 'coverId'>,
  ): Promise<void> {
    const becomesHidden = visibility === 'public' && 'visibility' in changes && changes.visibility !== 'public';
    await tx
      .getRepository(Release)
      .update({ id }, { ...changes, revision: revision + 1, updatedAt: NOW, ...(becomesHidden && { hiddenAt: NOW }) });
  }

  async markDeleted(tx: Transaction, ids: string[]): Promise<void> {
    await tx.getRepository(Release).update({ id: Any(ids), deletedAt: IsNull() }, { deletedAt: NOW, coverId: null });
  }

  /** Locks all the owner's releases, deleted ones too, and clears their descriptions. Titles stay, as those of tracks do. */
  async anonymise(tx: Transaction, ownerId: string): Promise<void> {
    await tx.getRepository(Release).update({ ownerId }, { description: null });
  }
}
