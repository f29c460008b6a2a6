import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { hashToken } from '#libs/platform/config';
import { columnsOf, Database, raw, sql, type Sql } from '#libs/platform/database';
import { collaboratorRoleOf } from '../collaborators/collaborator.sql.js';
import type { TrackRole } from '../collaborators/track-collaborator.entity.js';
import type { SharePermission } from '../shares/track-share.entity.js';
import { Track } from '../track.entity.js';
import { TrackVersion } from '../versions/track-version.entity.js';
import type { GrantPurpose } from './stream-grant.service.js';
import { TrackLicenseRegistry } from './track-license-registry.js';

/** Everything that decides what one viewer may do with one version. */
export type AccessFacts = TrackVersion &
  Pick<Track, 'ownerId' | 'visibility' | 'downloadable' | 'onSale' | 'publicPlayback' | 'takenDownAt'> & {
    isOwnerSuspended: boolean;
    isDeleted: boolean;
    isCurrent: boolean;
    isLicensed: boolean;
    /** One of those licences includes the original file. */
    holdsOriginal: boolean;
    /** The share link is pinned to this version. */
    isPinned: boolean;
    sharePermission: SharePermission | null;
    shareCoversSale: boolean | null;
    collaboratorRole: TrackRole | null;
    sharePredatesSale: boolean | null;
  };

export interface Credentials {
  userId?: string;
  shareId?: string;
  shareToken?: string;
}

const VERSION_COLUMNS = columnsOf(TrackVersion, 'v');
const NO_VERSIONS = raw('SELECT NULL::uuid AS track_version_id, FALSE AS has_original WHERE FALSE');

const VERSION_TO_PLAY = raw('coalesce(s.version, (SELECT max(number) FROM bought), t.version)');
/** A licence without the original must not hide one that the caller could download without it. */
const VERSION_TO_DOWNLOAD = raw(`coalesce(
  s.version, (SELECT max(number) FROM bought WHERE has_original),
  CASE WHEN (t.downloadable AND t.visibility = 'public') OR s.permission = 'download' THEN t.version END,
  ${VERSION_TO_PLAY.text})`);

function matchesShare({ shareId, shareToken }: Credentials): Sql {
  if (shareToken !== undefined) return sql`s.token_hash = ${hashToken(shareToken)}`;
  return shareId === undefined ? raw('FALSE') : sql`s.id = ${shareId}`;
}

@Injectable()
export class AccessRepository {
  constructor(
    private readonly database: Database,
    private readonly licenses: TrackLicenseRegistry,
  ) {}

  /** Without `number`, reads the version that the link is pinned to, else the newest bought, else the current one. */
  async find(
    trackId: string,
    credentials: Credentials,
    number?: number,
    purpose: GrantPurpose = 'stream',
  ): Promise<AccessFacts | undefined> {
    const wanted = number ?? (purpose === 'download' ? VERSION_TO_DOWNLOAD : VERSION_TO_PLAY);
    const licensed = this.licenses.licensedVersions(trackId, credentials.userId) ?? NO_VERSIONS;
    const [facts] = await this.database.query<AccessFacts>(sql`
      WITH bought AS (
        SELECT number, has_original FROM (${licensed}) held JOIN track_versions ON id = held.track_version_id
      )
      SELECT ${VERSION_COLUMNS}, t.owner_id, t.visibility, t.downloadable, t.on_sale, t.public_playback, t.taken_down_at,
             (SELECT suspended_at IS NOT NULL FROM users WHERE id = t.owner_id) AS is_owner_suspended,
             t.deleted_at IS NOT NULL AS is_deleted, v.number = t.version AS is_current,
             v.number IN (SELECT number FROM bought) AS is_licensed,
             v.number IN (SELECT number FROM bought WHERE has_original) AS holds_original,
             coalesce(s.version = v.number, FALSE) AS is_pinned,
             CASE WHEN s.version IS NULL OR s.version = v.number THEN s.permission END AS share_permission,
             s.covers_sale AS share_covers_sale, s.predates_sale AS share_predates_sale,
             ${collaboratorRoleOf(raw('t.id'), credentials.userId)} AS collaborator_role
      FROM tracks t
      LEFT JOIN track_shares s
        ON s.track_id = t.id AND ${matchesShare(credentials)} AND (s.expires_at IS NULL OR s.expires_at > now())
      JOIN track_versions v ON v.track_id = t.id AND v.number = ${wanted}
      WHERE t.id = ${trackId}`);
    return facts;
  }

  isTakenDown(trackId: string): Promise<boolean> {
    return this.database.getRepository(Track).existsBy({ id: trackId, takenDownAt: Not(IsNull()) });
  }
}
