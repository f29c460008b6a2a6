import { Injectable } from '@nestjs/common';
import { type Caller, CallersRepository } from '#libs/accounts/access';
import type { TrackVersion } from '../versions/track-version.entity.js';
import { AccessRepository } from './access.repository.js';
import { type Rights, rightsFor } from './rights.js';
import { StreamGrantService } from './stream-grant.service.js';
import type { TrackAccessQuery } from './track-access.dto.js';

export interface VersionAccess extends Rights {
  version: TrackVersion;
  /** The listener, from the access token or the stream grant. */
  userId?: string;
}

@Injectable()
export class TrackAccessService {
  constructor(
    private readonly repository: AccessRepository,
    private readonly grants: StreamGrantService,
    private readonly callers: CallersRepository,
  ) {}

  /** Returns undefined when the response must be a 404. An invalid or expired grant or share token is ignored. */
  async find(trackId: string, caller: Caller | undefined, query: TrackAccessQuery): Promise<VersionAccess | undefined> {
    const grantee = query.grant === undefined ? undefined : this.grants.verify(trackId, query.grant);
    const shareId = grantee && 'shareId' in grantee ? grantee.shareId : undefined;
    const listener =
      caller ??
      (grantee && 'userId' in grantee ? await this.callers.find(grantee.userId, grantee.sessionId) : undefined);
    // A stream URL gets copied and logged, so a grant opens one version for listening and nothing more.
    const reliesOnGrant = listener !== caller || (shareId !== undefined && query.share === undefined);
    if (reliesOnGrant && query.version !== undefined) return undefined;

    const credentials = { userId: listener?.id, shareId, shareToken: query.share };
    const facts = await this.repository.find(trackId, credentials, query.version);
    const rights = facts && rightsFor(facts, listener);
    if (!rights) return undefined;
    return {
      version: facts,
      hears: rights.hears,
      mayDownload: rights.mayDownload && !reliesOnGrant,
      userId: listener?.id,
    };
  }
}
