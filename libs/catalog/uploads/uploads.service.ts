import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import type { Caller } from '#libs/accounts/access';
import { TrackPresenter, type TrackView } from '#libs/catalog/tracks';
import { StorageQuotaService } from './quota/storage-quota.service.js';
import { readMultipart } from './read-multipart.js';
import { parseTrackFields } from './track-fields.js';
import { UploadIntakeService } from './upload-intake.service.js';
import { UploadLimiter } from './upload-limiter.js';

@Injectable()
export class UploadsService {
  constructor(
    private readonly quota: StorageQuotaService,
    private readonly limiter: UploadLimiter,
    private readonly intake: UploadIntakeService,
    private readonly presenter: TrackPresenter,
  ) {}

  /** Creates a track from a multipart form, or a new version of `trackId`. */
  upload(caller: Caller, form: Request, trackId?: string): Promise<TrackView> {
    return this.limiter.run({ userId: caller.id }, form, async (folder) => {
      const request = { caller, trackId, via: 'multipart', startedAt: new Date() } as const;
      const path = join(folder, 'upload');
      const received = await readMultipart(form, {
        path,
        limit: await this.quota.fileLimit(caller, trackId),
        onFileStart: (fields) => parseTrackFields({ ...request, fields }),
      });
      return this.presenter.view(await this.intake.accept({ ...request, ...received }, path), caller);
    });
  }
}
