import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CoversService } from '#libs/catalog/covers';
import { deliveryContentType, type DeliveryFormat } from '#libs/catalog/media';
import { renderingOf } from '#libs/catalog/tracks';
import { AudioRetentionService, StrayFilesService } from '#libs/catalog/uploads';
import { Database, type Transaction } from '#libs/platform/database';
import type { Deliverable, Deliverables } from './deliverable.js';
import type { DeliveryFile } from './delivery-file.entity.js';
import { type DeliveryKey, DeliveryFilesRepository, type VersionWithFile } from './delivery-files.repository.js';
import { deliveryFilename } from './delivery-filename.js';
import { DeliverySweeper } from './delivery.sweeper.js';

function toDeliverable(version: VersionWithFile, format: DeliveryFormat): Deliverable[] {
  const { trackId, storageKey: key, sizeBytes: size } = version;
  if (key === null || size === null) return [];
  const file = { key, size, contentType: deliveryContentType(format) };
  return [{ ...file, trackId, filename: deliveryFilename(version, format), tag: `${renderingOf(file)}-${size}` }];
}

/** Decides which tagged MP3 and FLAC files exist. `DeliverySweeper` makes them. */
@Injectable()
export class DeliveryFilesService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly files: DeliveryFilesRepository,
    private readonly sweeper: DeliverySweeper,
    private readonly strayFiles: StrayFilesService,
    private readonly retention: AudioRetentionService,
    private readonly covers: CoversService,
  ) {}

  onModuleInit(): void {
    // The files lie in the versions' folders, and go with those.
    this.retention.onRelease((tx, { versionIds }) => this.files.deleteByVersions(tx, versionIds));
    this.covers.onAdminChange((tx, trackId) => this.remakeAll(tx, trackId));
  }

  /** For versions that were bought, in the order given. It asks for any file that nobody has asked for yet. */
  async find(versionIds: string[], format: DeliveryFormat): Promise<Deliverables> {
    const versions = await this.files.findVersions(versionIds, format);
    const files = versions.flatMap((version) => toDeliverable(version, format));
    if (files.length === versionIds.length) return { status: 'ready', files };
    if (versions.some(({ status, failureReason }) => status === 'failed' || failureReason !== null)) {
      return { status: 'failed' };
    }
    const unasked = versions.flatMap(({ id, isRequested }) => (isRequested ? [] : [{ versionId: id, format }]));
    if (unasked.length > 0) await this.database.transaction((tx) => this.order(tx, unasked));
    return { status: 'not_ready' };
  }

  /** Has the files made unless they exist, and keeps them as they are from now on. */
  async order(tx: Transaction, keys: DeliveryKey[]): Promise<void> {
    await this.request(tx, keys, true);
  }

  /**
   * Has `formats` made of what the track sells now, and removes its other files that were never ordered. With
   * `isRetagged`, those never ordered are made afresh. The track must be locked.
   */
  async offer(tx: Transaction, trackId: string, formats: DeliveryFormat[], isRetagged = false): Promise<void> {
    const versionIds = formats.length > 0 ? await this.files.findVersionsOnOffer(tx, trackId) : [];
    for (const file of await this.files.lockOfTrack(tx, trackId)) {
      const isOffered = versionIds.includes(file.versionId) && formats.includes(file.format);
      if (file.isOrdered || (isOffered && !isRetagged)) continue;
      await this.files.delete(tx, file);
      await this.removeBytes(tx, file);
    }
    const keys = versionIds.flatMap((versionId) => formats.map((format) => ({ versionId, format })));
    await this.request(tx, keys, false);
  }

  private async request(tx: Transaction, keys: DeliveryKey[], isOrdered: boolean): Promise<void> {
    if (keys.length === 0) return;
    if ((await this.files.request(tx, keys, isOrdered)) > 0) tx.afterCommit(() => this.sweeper.wake());
  }

  /** Ordered files too: a picture that an admin took away must not be handed out inside them. */
  private async remakeAll(tx: Transaction, trackId: string): Promise<void> {
    for (const file of await this.files.lockOfTrack(tx, trackId)) {
      await this.files.reset(tx, file);
      await this.removeBytes(tx, file);
    }
    tx.afterCommit(() => this.sweeper.wake());
  }

  private async removeBytes(tx: Transaction, { storageKey }: DeliveryFile): Promise<void> {
    if (storageKey) await this.strayFiles.scheduleRemoval(tx, [storageKey.slice(0, storageKey.lastIndexOf('/'))]);
  }
}
