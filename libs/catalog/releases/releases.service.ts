import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { lockAccountAgainstDeletion } from '#libs/accounts/users';
import { Database } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { applyInput, changedFields, DEFAULT_DETAILS } from './release-details.js';
import { releaseEvent } from './release-event.js';
import type { CreateReleaseInput, ReleaseListQuery, UpdateReleaseInput } from './release-input.dto.js';
import { ReleaseListRepository } from './release-list.repository.js';
import { ReleasePresenter } from './release-presenter.js';
import type { ReleasesPage, ReleaseWithTracksView } from './release-view.dto.js';
import { ReleaseWriter } from './release-writer.js';
import { ReleasesRepository } from './releases.repository.js';
import { ReleaseTracksService } from './tracks/release-tracks.service.js';

@Injectable()
export class ReleasesService {
  constructor(
    private readonly database: Database,
    private readonly releases: ReleasesRepository,
    private readonly releaseList: ReleaseListRepository,
    private readonly releaseTracks: ReleaseTracksService,
    private readonly writer: ReleaseWriter,
    private readonly presenter: ReleasePresenter,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
  ) {}

  async list(caller: Caller | undefined, query: ReleaseListQuery): Promise<ReleasesPage> {
    const { rows, nextCursor } = await this.releaseList.list(query, caller);
    return { releases: await this.presenter.views(this.database, rows, caller), next_cursor: nextCursor };
  }

  async get(caller: Caller | undefined, id: string): Promise<ReleaseWithTracksView> {
    return this.presenter.page(this.database, await this.releases.getVisible(this.database, id, caller), caller);
  }

  create(caller: Caller, input: CreateReleaseInput): Promise<ReleaseWithTracksView> {
    const id = randomUUID();
    return this.database.transaction(async (tx) => {
      if (!(await lockAccountAgainstDeletion(tx, caller.id))) {
        throw Problem.forbidden('This account has been deleted.');
      }
      await this.releases.insert(tx, id, caller.id, applyInput({ ...DEFAULT_DETAILS, title: input.title }, input));
      await this.releaseTracks.replace(tx, { id, ownerId: caller.id }, input.track_ids ?? []);
      const release = await this.releases.getVisible(tx, id, caller);
      await this.events.publish(tx, releaseEvent('created', release));
      return this.presenter.page(tx, release, caller);
    });
  }

  update(caller: Caller, id: string, input: UpdateReleaseInput): Promise<ReleaseWithTracksView> {
    return this.database.transaction(async (tx) => {
      const before = await this.releases.lockWithAccount(tx, id, caller);
      const { revision = before.revision, track_ids: trackIds = before.trackIds } = input;
      if (revision !== before.revision) {
        const detail = `The release is now at revision ${before.revision}. Read it again, then repeat the edit.`;
        throw new Problem(409, 'release_changed', detail);
      }
      const columns = applyInput(before, input);
      const fields = changedFields(before, columns);
      if (!isDeepStrictEqual(trackIds, before.trackIds)) {
        await this.releaseTracks.replace(tx, before, trackIds);
        fields.push('track_ids');
      }
      const release = fields.length > 0 ? await this.writer.update(tx, before, { columns, fields }, caller) : before;
      return this.presenter.page(tx, release, caller);
    });
  }

  delete(caller: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      await this.writer.delete(tx, [await this.releases.lockWithAccount(tx, id, caller)], caller.id);
      await this.audit.record(tx, {
        actorId: caller.id,
        action: 'release.deleted',
        resourceType: 'release',
        resourceId: id,
      });
    });
  }
}
