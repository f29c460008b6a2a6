import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { hashToken, newToken } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { type PageQuery, Problem } from '#libs/platform/http';
import { TrackAccessService } from '../access/track-access.service.js';
import { TrackPresenter } from '../track-presenter.js';
import { TracksRepository } from '../tracks.repository.js';
import { VersionsRepository } from '../versions/versions.repository.js';
import {
  type SharedTrackView,
  type ShareInput,
  type SharePage,
  type ShareWithTokenView,
  toShareView,
} from './share.dto.js';
import { SharesRepository } from './shares.repository.js';
import type { TrackShare } from './track-share.entity.js';

@Injectable()
export class SharesService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly shares: SharesRepository,
    private readonly tracks: TracksRepository,
    private readonly versions: VersionsRepository,
    private readonly access: TrackAccessService,
    private readonly presenter: TrackPresenter,
    private readonly audit: AuditService,
    private readonly personalData: PersonalDataRegistry,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'share_links',
      export: async (executor, userId) => (await this.shares.findByOwner(executor, userId)).map(toShareView),
      // Deleting the user's tracks deletes their links.
      erase: () => Promise.resolve(),
    });
  }

  async create(caller: Caller, trackId: string, input: ShareInput): Promise<ShareWithTokenView> {
    if (input.expires_at && input.expires_at <= new Date()) {
      throw Problem.invalid({ field: 'expires_at', message: 'must be in the future' });
    }
    const token = newToken(24);
    return this.database.transaction(async (tx) => {
      const track = await this.tracks.lock(tx, trackId);
      const version = input.version ?? null;
      if (version !== null && version > track.version) {
        throw Problem.invalid({
          field: 'version',
          message: `must be a version of this track, at most ${track.version}`,
        });
      }
      // The preview may have moved since that version was the current one.
      if (version !== null && version < track.version) await this.versions.requestRefresh(tx, trackId, version);
      const share = await this.shares.insert(tx, {
        id: randomUUID(),
        trackId,
        tokenHash: hashToken(token),
        label: input.label ?? null,
        permission: input.permission ?? 'stream',
        version,
        coversSale: track.onSale,
        expiresAt: input.expires_at ?? null,
      });
      await this.recordAudit(tx, caller, 'created', share);
      return { ...toShareView(share), token, url: `${this.presenter.baseUrl}/shared/${token}` };
    });
  }

  async list(trackId: string, query: PageQuery): Promise<SharePage> {
    const { rows, nextCursor } = await this.shares.list(trackId, query);
    return { shares: rows.map(toShareView), next_cursor: nextCursor };
  }

  async open(token: string): Promise<SharedTrackView> {
    const share = await this.shares.findByToken(token);
    const access = share && (await this.access.find(share.trackId, undefined, { share: token }));
    const track = access && (await this.tracks.find(this.database, share.trackId, access.version.number));
    if (!track) {
      throw new Problem(404, 'not_found', 'This link is mistyped, revoked or expired. Ask its owner for a new one.');
    }
    return {
      track: await this.presenter.view(track, undefined, share),
      share: { permission: share.permission, expires_at: share.expiresAt },
      download_url: access.mayDownload ? `${this.presenter.baseUrl}/${track.id}/download?share=${token}` : null,
    };
  }

  revoke(caller: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const share = await this.shares.delete(tx, id);
      if (!share) throw Problem.notFound('share link');
      await this.recordAudit(tx, caller, 'revoked', share);
    });
  }

  private recordAudit(
    tx: Transaction,
    caller: Caller,
    action: 'created' | 'revoked',
    share: TrackShare,
  ): Promise<void> {
    return this.audit.record(tx, {
      actorId: caller.id,
      action: `share.${action}`,
      resourceType: 'track',
      resourceId: share.trackId,
      details: {
        share_id: share.id,
        permission: share.permission,
        expires_at: share.expiresAt,
        version: share.version,
      },
    });
  }
}
