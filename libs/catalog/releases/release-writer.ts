import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import type { Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { PicturesRepository } from '#libs/platform/pictures';
import { coverPath } from './cover/cover-path.js';
import { releaseEvent } from './release-event.js';
import type { Release, ReleaseDetails } from './release.entity.js';
import type { ReleaseRow } from './release.sql.js';
import { ReleasesRepository } from './releases.repository.js';
import { ReleaseTracksRepository } from './tracks/release-tracks.repository.js';

interface Edit {
  columns: ReleaseDetails | Pick<Release, 'coverId'>;
  /** The names of what changed, for the event and the audit trail. */
  fields: string[];
}

export interface ReleaseListChange {
  /** As it was before. */
  release: ReleaseRow;
  isDeleted: boolean;
  actorId: string;
}

type ListListener = (tx: Transaction, change: ReleaseListChange) => Promise<void>;

/** Changes locked releases in the caller's transaction, and publishes their events. */
@Injectable()
export class ReleaseWriter {
  private readonly listListeners: ListListener[] = [];

  constructor(
    private readonly releases: ReleasesRepository,
    private readonly releaseTracks: ReleaseTracksRepository,
    private readonly pictures: PicturesRepository,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
  ) {}

  /** Runs in the transaction that changes a release's track list or deletes it. Throw a Problem to refuse. */
  onListChange(listener: ListListener): void {
    this.listListeners.push(listener);
  }

  async update(tx: Transaction, before: ReleaseRow, { columns, fields }: Edit, caller: Caller): Promise<ReleaseRow> {
    await this.releases.saveRevision(tx, before, columns);
    if (fields.includes('track_ids'))
      await this.announce(tx, { release: before, isDeleted: false, actorId: caller.id });
    const release = await this.releases.getVisible(tx, before.id, caller);
    await this.events.publish(tx, releaseEvent('updated', release, fields));
    if (caller.id !== release.ownerId || fields.includes('visibility')) {
      await this.audit.record(tx, {
        actorId: caller.id,
        action: 'release.updated',
        resourceType: 'release',
        resourceId: release.id,
        details: { fields, visibility: release.visibility },
      });
    }
    return release;
  }

  async delete(tx: Transaction, releases: ReleaseRow[], actorId: string): Promise<void> {
    const ids = releases.map(({ id }) => id);
    await this.releases.markDeleted(tx, ids);
    await this.releaseTracks.deleteByReleases(tx, ids);
    for (const release of releases) await this.announce(tx, { release, isDeleted: true, actorId });
    await this.pictures.discardByPaths(tx, ids.map(coverPath));
    await this.events.publish(tx, ...releases.map((release) => releaseEvent('deleted', release)));
  }

  private async announce(tx: Transaction, change: ReleaseListChange): Promise<void> {
    for (const listener of this.listListeners) await listener(tx, change);
  }
}
