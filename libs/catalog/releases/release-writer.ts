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

/** Changes locked releases in the caller's transaction, and publishes their events. */
@Injectable()
export class ReleaseWriter {
  constructor(
    private readonly releases: ReleasesRepository,
    private readonly releaseTracks: ReleaseTracksRepository,
    private readonly pictures: PicturesRepository,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
  ) {}

  async update(tx: Transaction, before: ReleaseRow, { columns, fields }: Edit, caller: Caller): Promise<ReleaseRow> {
    await this.releases.saveRevision(tx, before, columns);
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

  async delete(tx: Transaction, releases: ReleaseRow[]): Promise<void> {
    const ids = releases.map(({ id }) => id);
    await this.releases.markDeleted(tx, ids);
    await this.releaseTracks.deleteByReleases(tx, ids);
    await this.pictures.discardByPaths(tx, ids.map(coverPath));
    await this.events.publish(tx, ...releases.map((release) => releaseEvent('deleted', release)));
  }
}
