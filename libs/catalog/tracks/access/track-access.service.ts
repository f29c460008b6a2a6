import { Injectable } from '@nestjs/common';
import { type Caller, CallersRepository } from '#libs/accounts/access';
import type { TrackVersion } from '../versions/track-version.entity.js';
import { AccessRepository } from './access.repository.js';
import { manages, type Rights, rightsFor } from './rights.js';
import { type GrantPurpose, StreamGrantService } from './stream-grant.service.js';
import { takenDown } from './taken-down.error.js';
import type { TrackAccessQuery } from './track-access.dto.js';

export interface VersionAccess extends Rights {
  version: TrackVersion;
  /** The listener has bought the original file of this version. */
  holdsOriginal: boolean;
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

  /**
   * Returns undefined when the response must be a 404, and throws a 451 for a track that is taken down.
   * An invalid or expired grant or share token is ignored.
   */
  async find(
    trackId: string,
    caller: Caller | undefined,
    query: TrackAccessQuery,
    purpose?: GrantPurpose,
  ): Promise<VersionAccess | undefined> {
    const grant = query.grant === undefined ? undefined : this.grants.read(trackId, query.grant);
    const grantee = grant?.isExpired ? undefined : grant?.grantee;
    const shareId = grantee && 'shareId' in grantee ? grantee.shareId : undefined;
    const listener =
      caller ??
      (grantee && 'userId' in grantee ? await this.callers.find(grantee.userId, grantee.sessionId) : undefined);
    // A stream URL gets copied and logged, so its grant opens one version for listening and nothing more.
    const reliesOnGrant = listener !== caller || (shareId !== undefined && query.share === undefined);
    if (reliesOnGrant && query.version !== undefined) return undefined;

    const credentials = { userId: listener?.id, shareId, shareToken: query.share };
    const facts = await this.repository.find(trackId, credentials, query.version, purpose);
    const rights = facts && rightsFor(facts, listener);
    if (!rights) return undefined;
    if (rights === 'taken_down') throw takenDown();
    return {
      version: facts,
      holdsOriginal: facts.holdsOriginal,
      hears: rights.hears,
      mayDownload: rights.mayDownload && (!reliesOnGrant || grant?.purpose === 'download'),
      userId: listener?.id,
    };
  }

  /** Whether the grant is genuine but too old, as opposed to missing or forged. */
  hasExpiredGrant(trackId: string, { grant }: TrackAccessQuery): boolean {
    return grant !== undefined && this.grants.read(trackId, grant)?.isExpired === true;
  }

  /** The number of the version whose details the caller may read. Its owner and buyers still may after a takedown. */
  async findReadableVersion(trackId: string, caller: Caller): Promise<number | undefined> {
    const facts = await this.repository.find(trackId, { userId: caller.id });
    const rights = facts && rightsFor(facts, caller);
    if (!rights) return undefined;
    return rights !== 'taken_down' || facts.isLicensed || manages(caller, facts.ownerId) ? facts.number : undefined;
  }

  /** The number of the version that a link opens. None while the track is taken down or its owner is suspended. */
  async findSharedVersion(trackId: string, shareToken: string): Promise<number | undefined> {
    const facts = await this.repository.find(trackId, { shareToken });
    if (!facts?.sharePermission) return undefined;
    const rights = rightsFor(facts, undefined);
    return rights && rights !== 'taken_down' ? facts.number : undefined;
  }

  async isOpenedByShare(trackId: string, shareToken: string): Promise<boolean> {
    return (await this.findSharedVersion(trackId, shareToken)) !== undefined;
  }

  /** For a delivery that rests on a licence alone, and so does not pass through `find`. */
  async assertNotTakenDown(trackId: string): Promise<void> {
    if (await this.repository.isTakenDown(trackId)) throw takenDown();
  }
}
