import { createHmac, timingSafeEqual } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { DownloadService } from '#libs/catalog/playback';
import { TrackAccessService, TrackLicenseRegistry } from '#libs/catalog/tracks';
import { deriveKey, Settings } from '#libs/platform/config';
import { Database } from '#libs/platform/database';
import { API_PREFIX, type PageQuery, Problem } from '#libs/platform/http';
import { DeliveriesService } from './deliveries.service.js';
import { type DownloadView, type LicenseView, type SignedDownloadQuery, toLicenseView } from './license.dto.js';
import { LicensesRepository } from './licenses.repository.js';
import { licensedVersionsSql } from './licenses.sql.js';

export interface LicensePage {
  licenses: LicenseView[];
  next_cursor: string | null;
}

@Injectable()
export class LicensesService implements OnModuleInit {
  private readonly signingKey: Buffer;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly licenses: LicensesRepository,
    private readonly downloads: DownloadService,
    private readonly deliveries: DeliveriesService,
    private readonly trackLicenses: TrackLicenseRegistry,
    private readonly trackAccess: TrackAccessService,
    private readonly audit: AuditService,
  ) {
    this.signingKey = deriveKey(settings, 'license download');
  }

  onModuleInit(): void {
    this.trackLicenses.register(licensedVersionsSql);
  }

  async list(caller: Caller, query: PageQuery): Promise<LicensePage> {
    const { rows, nextCursor } = await this.licenses.list(caller.id, query);
    return { licenses: rows.map(toLicenseView), next_cursor: nextCursor };
  }

  async issueDownload(caller: Caller, productId: string): Promise<DownloadView> {
    const license = await this.licenses.findActive(this.database, caller.id, [productId]);
    if (!license) throw Problem.forbidden('You hold no active licence for this product. Buy it to download it.');
    await this.trackAccess.assertNotTakenDown(license.trackId);
    await this.audit.record(this.database, {
      actorId: caller.id,
      action: 'license.downloaded',
      resourceType: 'license',
      resourceId: license.id,
      details: { order_id: license.orderId, product_id: productId, step: 'link' },
    });
    const expires = Date.now() + this.settings.DOWNLOAD_URL_LIFETIME;
    const file = `${this.settings.PUBLIC_URL}${API_PREFIX}/marketplace/licenses/${license.id}/file`;
    const url = `${file}?expires=${expires}&signature=${this.sign(license.id, expires)}`;
    return { url, expires_at: new Date(expires) };
  }

  async sendFile(id: string, query: SignedDownloadQuery, request: Request, response: Response): Promise<void> {
    const { expires = 0, signature = '' } = query;
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.sign(id, expires))];
    if (given.length !== expected.length || !timingSafeEqual(given, expected) || expires <= Date.now()) {
      throw Problem.forbidden('This download link is incomplete or has expired. Ask for a new one.');
    }
    const license = await this.licenses.findUsable(id);
    if (!license) throw Problem.forbidden('The licence behind this download link has ended.');
    await this.downloads.send(request, response, license.trackVersionId, () => this.deliveries.record([license]));
  }

  private sign(id: string, expires: number): string {
    return createHmac('sha256', this.signingKey).update(`${id}:${expires}`).digest('base64url');
  }
}
