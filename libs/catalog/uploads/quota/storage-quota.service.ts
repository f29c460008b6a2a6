import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { TrackOwnerLookup } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import type { FileLimit } from '../read-multipart.js';
import { fileTooLarge, storageQuotaExceeded } from '../upload-errors.js';
import { StorageUseRepository } from './storage-use.repository.js';
import type { StorageView } from './storage.dto.js';

@Injectable()
export class StorageQuotaService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly use: StorageUseRepository,
    private readonly trackOwners: TrackOwnerLookup,
  ) {}

  async get(userId: string): Promise<StorageView> {
    const quota = this.settings.STORAGE_QUOTA_BYTES ?? null;
    const { storedBytes, reservedBytes } = await this.use.find(this.database, userId);
    return {
      used_bytes: storedBytes,
      reserved_bytes: reservedBytes,
      quota_bytes: quota,
      available_bytes: quota === null ? null : Math.max(0, quota - storedBytes - reservedBytes),
    };
  }

  /** The largest file that a form may bring now. A new version or an attachment counts against the track's owner. */
  async fileLimit(caller: Caller, trackId?: string): Promise<FileLimit> {
    const { STORAGE_QUOTA_BYTES: quota, MAX_UPLOAD_BYTES: maxBytes } = this.settings;
    if (quota !== undefined) {
      const ownerId = trackId ? await this.trackOwners.requireVisible(trackId, caller) : caller.id;
      const available = (await this.get(ownerId)).available_bytes ?? 0;
      if (available < maxBytes) return { maxBytes: available, error: () => storageQuotaExceeded(quota) };
    }
    return { maxBytes, error: () => fileTooLarge(maxBytes) };
  }

  /** Call it last in the transaction that adds the bytes. Concurrent uploads then take turns, and see each other's. */
  async assertWithinQuota(tx: Transaction, userId: string): Promise<void> {
    const quota = this.settings.STORAGE_QUOTA_BYTES;
    if (quota === undefined) return;
    await this.use.lock(tx, userId);
    const { storedBytes, reservedBytes } = await this.use.find(tx, userId);
    if (storedBytes + reservedBytes > quota) throw storageQuotaExceeded(quota);
  }
}
