import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Caller, CallersRepository, PageLinksService } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { type Deliverable, requireReady } from '#libs/catalog/delivery';
import { DownloadService } from '#libs/catalog/playback';
import { TrackAccessService, TrackLicenseRegistry } from '#libs/catalog/tracks';
import type { ProductFile } from '#libs/marketplace/products';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { type Zip, ZipSender } from '#libs/platform/storage';
import { AlbumArchivesService } from '../albums/album-archives.service.js';
import { OrderedFilesService } from '../files/ordered-files.service.js';
import { agreementPath } from './agreement-path.js';
import { DeliveriesService } from './deliveries.service.js';
import { LicenseLinks } from './license-links.js';
import {
  type DownloadQuery,
  type DownloadView,
  type LicenseView,
  type SignedDownloadQuery,
  toLicenseView,
} from './license.dto.js';
import type { LicensesQuery } from './licenses-query.dto.js';
import { LicensesRepository, type LicenseWithFiles } from './licenses.repository.js';
import { licensedVersionsSql } from './licenses.sql.js';

export interface LicensePage {
  licenses: LicenseView[];
  next_cursor: string | null;
}

type Contents = { single: Deliverable; versionId: string } | Pick<Zip, 'name' | 'files'>;

const BEST_FIRST: ProductFile[] = ['original', 'flac', 'mp3', 'stems'];

function chooseFile({ files }: LicenseWithFiles, wanted: ProductFile | undefined): ProductFile {
  const file = wanted ?? BEST_FIRST.find((candidate) => files.includes(candidate));
  if (file && files.includes(file)) return file;
  throw Problem.forbidden(`Your licence includes only ${files.join(', ')}. Buy a product that has the file you want.`);
}

@Injectable()
export class LicensesService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly licenses: LicensesRepository,
    private readonly links: LicenseLinks,
    private readonly orderedFiles: OrderedFilesService,
    private readonly albums: AlbumArchivesService,
    private readonly downloads: DownloadService,
    private readonly zips: ZipSender,
    private readonly deliveries: DeliveriesService,
    private readonly trackLicenses: TrackLicenseRegistry,
    private readonly trackAccess: TrackAccessService,
    private readonly audit: AuditService,
    private readonly pageLinks: PageLinksService,
    private readonly callers: CallersRepository,
  ) {}

  onModuleInit(): void {
    this.trackLicenses.register(licensedVersionsSql);
  }

  async list(caller: Caller, query: LicensesQuery): Promise<LicensePage> {
    const { rows, nextCursor } = await this.licenses.list(caller.id, query);
    const licenses = rows.map((license) => ({
      ...toLicenseView(license),
      downloads:
        license.status === 'active' ? license.files.map((file) => this.links.create(caller, license.id, file)) : [],
      agreement_url: this.pageLinks.urlOf(agreementPath(license.id), caller),
    }));
    return { licenses, next_cursor: nextCursor };
  }

  async issueDownload(caller: Caller, productId: string, query: DownloadQuery): Promise<DownloadView> {
    const license = await this.licenses.findHeld(caller.id, productId);
    if (!license) throw Problem.forbidden('You hold no active licence for this product. Buy it to download it.');
    const file = chooseFile(license, query.file);
    await this.findContents(license, file, query.track_id);
    await this.audit.record(this.database, {
      actorId: caller.id,
      action: 'license.downloaded',
      resourceType: 'license',
      resourceId: license.id,
      details: { order_id: license.orderId, product_id: productId, step: 'link' },
    });
    return this.links.create(caller, license.id, file, query.track_id);
  }

  async sendFile(id: string, query: SignedDownloadQuery, request: Request, response: Response): Promise<void> {
    const file = this.links.read(id, query);
    if (!file) throw Problem.forbidden('This download link is incomplete or has expired. Ask for a new one.');
    const license = await this.licenses.findUsable(id);
    if (!license) throw Problem.forbidden('The licence behind this download link has ended.');
    if (query.key_id && !(await this.callers.findByApiKeyId(license.buyerId, query.key_id))) {
      throw Problem.forbidden('The API key behind this download link has been revoked.');
    }
    const contents = await this.findContents(license, chooseFile(license, file), query.track_id);
    const record = (): Promise<void> => this.deliveries.record([license]);
    if ('single' in contents)
      return this.downloads.send(request, response, contents.versionId, contents.single, record);
    await this.zips.send(request, response, { ...contents, modifiedAt: license.createdAt }, record);
  }

  /** Throws while the track is taken down, or the file is not made. */
  private async findContents(license: LicenseWithFiles, file: ProductFile, trackId?: string): Promise<Contents> {
    const { releaseId } = license;
    if (releaseId !== null && trackId === undefined) {
      const files = await this.albums.contentsOf({ ...license, releaseId }, file);
      return { name: file === 'original' ? license.title : `${license.title} (${file})`, files };
    }
    const track = (releaseId === null ? [license] : license.tracks).find(
      (each) => (trackId ?? each.trackId) === each.trackId,
    );
    if (!track) throw new Problem(404, 'not_found', 'Your licence does not include this track. Check `track_id`.');
    await this.trackAccess.assertNotTakenDown(track.trackId);
    const files = requireReady(await this.orderedFiles.find(license.orderItemId, [track.trackVersionId], file));
    const [first, second] = files;
    return first && !second
      ? { single: first, versionId: track.trackVersionId }
      : { name: `${track.title} (${file})`, files };
  }
}
