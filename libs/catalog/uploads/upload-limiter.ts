import type { IncomingMessage } from 'node:http';
import { Injectable } from '@nestjs/common';
import { AntivirusService } from '#libs/catalog/antivirus';
import { Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { MetricsService } from '#libs/platform/observability';
import { TempFolderService } from '#libs/platform/storage';
import { enforceMinimumRate } from './minimum-rate.js';
import { antivirusUnavailable, throwStorageError, tooManyOwnUploads, tooManyUploads } from './upload-errors.js';

interface Slot {
  userId: string;
  /** The resumable upload that the request continues. */
  uploadId?: string;
}

/** Limits concurrent uploads, overall and per user. Every upload request passes it before its body is read. */
@Injectable()
export class UploadLimiter {
  private readonly slots = new Set<Slot>();
  private readonly failures;

  constructor(
    private readonly settings: Settings,
    private readonly antivirus: AntivirusService,
    private readonly tempFolders: TempFolderService,
    metrics: MetricsService,
  ) {
    this.failures = metrics.counter('veza_uploads_failed_total', 'Upload requests refused or cut short.', ['reason']);
    metrics.gauge('veza_uploads_active', 'Upload requests under way.', () => this.slots.size);
  }

  /** Runs `receive` with an upload slot and a temporary folder, and releases both afterwards. */
  async run<Result>(
    slot: Slot,
    body: IncomingMessage | undefined,
    receive: (folder: string) => Promise<Result>,
  ): Promise<Result> {
    const stopRateCheck = body && enforceMinimumRate(body, this.settings.CLIENT_IDLE_TIMEOUT);
    try {
      const release = this.takeSlot({ ...slot });
      return await this.withTempFolder(receive).finally(release);
    } catch (error) {
      this.failures.inc({ reason: error instanceof Problem ? error.code : 'internal_error' });
      throw error;
    } finally {
      stopRateCheck?.();
    }
  }

  /** Returns a function that releases the slot. */
  private takeSlot(slot: Slot): () => void {
    const { MAX_CONCURRENT_UPLOADS: maxTotal, MAX_CONCURRENT_UPLOADS_PER_USER: maxPerUser } = this.settings;
    if (this.slots.size >= maxTotal) throw tooManyUploads();
    const own = [...this.slots].filter(({ userId }) => userId === slot.userId);
    // A client that resumes must not wait for its own dead connection.
    const replacesOne = slot.uploadId !== undefined && own.some(({ uploadId }) => uploadId === slot.uploadId);
    if (own.length - Number(replacesOne) >= maxPerUser) throw tooManyOwnUploads(maxPerUser);
    this.slots.add(slot);
    return () => this.slots.delete(slot);
  }

  private async withTempFolder<Result>(receive: (folder: string) => Promise<Result>): Promise<Result> {
    if (this.settings.CLAMAV_REQUIRED) {
      await this.antivirus.ping().catch((cause: unknown) => Promise.reject(antivirusUnavailable(cause)));
    }
    let hasFolder = false;
    const work = (folder: string): Promise<Result> => {
      hasFolder = true;
      return receive(folder);
    };
    return this.tempFolders.use(work).catch((error: unknown) => {
      if (hasFolder) throw error;
      return throwStorageError(error);
    });
  }
}
