import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AuditService } from '#libs/accounts/audit';
import type { Transaction } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Problem } from '#libs/platform/http';
import { takenDown } from './access/taken-down.error.js';
import { TrackCollaboratorsRepository } from './collaborators/track-collaborators.repository.js';
import { HistoryRepository } from './history/history.repository.js';
import type { FieldChanges, TrackAction } from './history/track-change.entity.js';
import { assertFutureSchedule } from './publishing/schedule.js';
import { SharesRepository } from './shares/shares.repository.js';
import { changesBetween, initialDetails, updatedDetails } from './track-details.js';
import { trackEvent } from './track-event.js';
import type { TrackInput } from './track-input.dto.js';
import type { TrackRow } from './track.sql.js';
import { TracksRepository } from './tracks.repository.js';
import { type NewVersion, type ProcessingResult, VersionsRepository } from './versions/versions.repository.js';

type DeletionListener = (tx: Transaction, trackIds: string[], actorId: string) => Promise<void>;
type TrackListener = (tx: Transaction, track: TrackRow) => Promise<void>;
/** `fields` are named as in the track's history. */
type ChangeListener = (tx: Transaction, track: TrackRow, fields: string[]) => Promise<void>;
type FailureListener = (tx: Transaction, trackId: string) => Promise<void>;

/** Changes to these are audited even when the owner makes them. */
const ACCESS_FIELDS = ['visibility', 'publish_at', 'downloadable', 'public_playback'];

/** Makes every change to a track in the caller's transaction, together with its history entry and its event. */
@Injectable()
export class TrackWriter {
  private readonly deletionListeners: DeletionListener[] = [];
  private readonly newAudioListeners: TrackListener[] = [];
  private readonly listingListeners: TrackListener[] = [];
  private readonly changeListeners: ChangeListener[] = [];
  private readonly failureListeners: FailureListener[] = [];

  constructor(
    private readonly tracks: TracksRepository,
    private readonly versions: VersionsRepository,
    private readonly history: HistoryRepository,
    private readonly shares: SharesRepository,
    private readonly collaborators: TrackCollaboratorsRepository,
    private readonly events: EventPublisher,
    private readonly audit: AuditService,
  ) {}

  /** Runs in the transaction that deletes the tracks, after they are locked. */
  onDeletion(listener: DeletionListener): void {
    this.deletionListeners.push(listener);
  }

  /** Runs in the transaction that creates a track or adds a version. Throw a Problem to refuse the audio. */
  onNewAudio(listener: TrackListener): void {
    this.newAudioListeners.push(listener);
  }

  /** Runs in the transaction that puts a track on sale. */
  onListing(listener: TrackListener): void {
    this.listingListeners.push(listener);
  }

  /** Runs in the transaction that changes a track's details, cover, audio or sale, while it is locked. */
  onChange(listener: ChangeListener): void {
    this.changeListeners.push(listener);
  }

  /** Runs in the transaction that records that a version could not be processed. */
  onFailure(listener: FailureListener): void {
    this.failureListeners.push(listener);
  }

  /** The uploader of the version owns the track. */
  async create(tx: Transaction, input: TrackInput, version: NewVersion, id: string = randomUUID()): Promise<TrackRow> {
    const inserted = await this.tracks.insert(tx, id, version.uploadedBy, initialDetails(input));
    if (!inserted) throw Problem.forbidden('This account has been deleted.');
    await this.versions.insert(tx, id, 1, version);
    return this.recordChange(tx, id, version.uploadedBy, 'created');
  }

  /** The new version becomes the current one. Throws a 404 if the track has been deleted meanwhile. */
  async addVersion(tx: Transaction, id: string, version: NewVersion): Promise<TrackRow> {
    const { version: previous, takenDownAt } = await this.tracks.lock(tx, id);
    if (takenDownAt) throw takenDown();
    await this.versions.insert(tx, id, previous + 1, version);
    await this.tracks.setVersion(tx, id, previous + 1);
    return this.recordChange(tx, id, version.uploadedBy, 'version_added', {
      version: { from: previous, to: previous + 1 },
    });
  }

  /** Idempotent, because a processing job may run twice. */
  async recordProcessing(tx: Transaction, versionId: string, result: ProcessingResult): Promise<void> {
    const version = await this.versions.saveResult(tx, versionId, result);
    if (version?.status === 'failed') for (const listener of this.failureListeners) await listener(tx, version.trackId);
    const track = version && (await this.tracks.find(tx, version.trackId, version.number));
    if (!track) return;
    const { uploadedBy } = version;
    const isByEditor = uploadedBy !== track.ownerId && (await this.collaborators.isEditor(tx, track.id, uploadedBy));
    const audience = isByEditor ? [track.ownerId, uploadedBy] : [track.ownerId];
    await this.events.publish(tx, { ...trackEvent(`track.${result.status}`, track), audience });
  }

  /** `actorId` is null for a scheduled change. */
  async update(tx: Transaction, id: string, input: TrackInput, actorId: string | null): Promise<TrackRow> {
    const track = await this.tracks.lock(tx, id);
    assertFutureSchedule(track, input);
    const details = updatedDetails(track, input);
    if (track.onSale && details.downloadable) {
      throw new Problem(409, 'track_on_sale', 'A track on sale cannot be downloadable. Withdraw its products first.');
    }
    const changes = changesBetween(track, details);
    if (Object.keys(changes).length === 0) return track;
    await this.tracks.updateDetails(tx, track, details);
    if ('preview_start_seconds' in changes) {
      const heard = new Set([track.version, ...(await this.shares.findPinnedVersions(tx, id))]);
      for (const number of heard) await this.versions.requestRefresh(tx, id, number);
    }
    if (actorId !== track.ownerId || ACCESS_FIELDS.some((field) => field in changes)) {
      await this.audit.record(tx, {
        actorId,
        action: 'track.updated',
        resourceType: 'track',
        resourceId: id,
        details: { fields: Object.keys(changes), visibility: details.visibility, downloadable: details.downloadable },
      });
    }
    return this.recordChange(tx, id, actorId, 'updated', changes);
  }

  /** `track` must be locked. Also clears `downloadable`, which stays off after the sale until the owner sets it. */
  async setOnSale(tx: Transaction, track: TrackRow, onSale: boolean, actorId: string | null): Promise<void> {
    if (track.onSale === onSale) return;
    await this.tracks.setOnSale(tx, track.id, onSale);
    await this.recordChange(tx, track.id, actorId, 'updated', {
      on_sale: { from: track.onSale, to: onSale },
      ...changesBetween(track, { ...track, downloadable: false }),
    });
    if (onSale) for (const listener of this.listingListeners) await listener(tx, track);
  }

  /** The share links that a sale limits stay so although the track, which must be locked, is off sale. */
  keepLinksLimited(tx: Transaction, id: string): Promise<void> {
    return this.shares.markPredatingSale(tx, id);
  }

  /** `track` must be locked, and is as it was before the change. */
  async recordCoverChange(tx: Transaction, track: TrackRow, coverId: string | null, actorId: string): Promise<void> {
    if (actorId !== track.ownerId) {
      await this.audit.record(tx, {
        actorId,
        action: 'track.updated',
        resourceType: 'track',
        resourceId: track.id,
        details: { fields: ['cover'] },
      });
    }
    await this.recordChange(tx, track.id, actorId, 'updated', { cover: { from: track.coverId, to: coverId } });
  }

  async delete(tx: Transaction, id: string, actorId: string): Promise<void> {
    const track = await this.tracks.lock(tx, id);
    await this.history.append(tx, { trackId: id, actorId, action: 'deleted', version: track.version, changes: {} });
    await this.audit.record(tx, { actorId, action: 'track.deleted', resourceType: 'track', resourceId: id });
    await this.remove(tx, [track], actorId);
  }

  async eraseByOwner(tx: Transaction, ownerId: string): Promise<void> {
    const trackIds = await this.tracks.anonymise(tx, ownerId);
    await this.history.deleteByTracks(tx, trackIds);
    await this.remove(tx, await this.tracks.findByOwner(tx, ownerId), ownerId);
  }

  private async remove(tx: Transaction, tracks: TrackRow[], actorId: string): Promise<void> {
    const ids = tracks.map((track) => track.id);
    await this.tracks.markDeleted(tx, ids);
    await this.shares.deleteByTracks(tx, ids);
    for (const listener of this.deletionListeners) await listener(tx, ids, actorId);
    await this.events.publish(tx, ...tracks.map((track) => trackEvent('track.deleted', { ...track, onSale: false })));
  }

  private async recordChange(
    tx: Transaction,
    id: string,
    actorId: string | null,
    action: TrackAction,
    changes: FieldChanges = {},
  ): Promise<TrackRow> {
    const track = await this.tracks.get(tx, id);
    if (action === 'created' || action === 'version_added') {
      for (const listener of this.newAudioListeners) await listener(tx, track);
    }
    for (const listener of this.changeListeners) await listener(tx, track, Object.keys(changes));
    await this.history.append(tx, { trackId: id, actorId, action, version: track.version, changes });
    await this.events.publish(
      tx,
      action === 'created'
        ? trackEvent('track.created', track)
        : trackEvent('track.updated', track, { changed: Object.keys(changes), actor_id: actorId }),
    );
    return track;
  }
}
