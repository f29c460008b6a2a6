import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { requireCreator } from '#libs/accounts/access';
import { type NewVersion, TrackEditorLookup, type TrackInput, type TrackRow, TrackWriter } from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { JobQueue } from '#libs/platform/jobs';
import { MetricsService } from '#libs/platform/observability';
import { Storage } from '#libs/platform/storage';
import { StrayFilesService } from './cleanup/stray-files.service.js';
import { sanitiseFilename } from './filename.js';
import { PROCESS_AUDIO } from './processing/process-audio.job.js';
import { StorageQuotaService } from './quota/storage-quota.service.js';
import { completeFromFile, parseTrackFields } from './track-fields.js';
import { throwStorageError } from './upload-errors.js';
import type { UploadRequest } from './upload-request.js';
import { UploadValidationService } from './upload-validation.service.js';
import { versionFolder } from './version-folder.js';

/** Turns a received file into a track or a new version, for both multipart and tus uploads. */
@Injectable()
export class UploadIntakeService {
  private readonly tracksCreated;
  private readonly filesAccepted;

  constructor(
    private readonly settings: Settings,
    private readonly validation: UploadValidationService,
    private readonly storage: Storage,
    private readonly strayFiles: StrayFilesService,
    private readonly trackEditors: TrackEditorLookup,
    private readonly trackWriter: TrackWriter,
    private readonly quota: StorageQuotaService,
    private readonly jobs: JobQueue,
    metrics: MetricsService,
  ) {
    this.tracksCreated = metrics.counter('veza_tracks_uploaded_total', 'Tracks made by an upload.');
    this.filesAccepted = metrics.counter('veza_file_uploads_total', 'Audio files accepted.', ['via', 'scan_status']);
  }

  /** Checks the caller's rights and the fields, which is possible before the file arrives. */
  async check(request: UploadRequest): Promise<TrackInput> {
    const { caller, trackId } = request;
    // A guard cannot check this for tus, where only the metadata tells a new track from a new version.
    if (!trackId) requireCreator(caller, this.settings);
    else await this.trackEditors.requireEditable(trackId, caller);
    return parseTrackFields(request);
  }

  /** Validates and stores the temporary file at `path`. `inTransaction` commits together with the new version. */
  async accept(
    request: UploadRequest,
    path: string,
    inTransaction?: (tx: Transaction, trackId: string) => Promise<void>,
  ): Promise<TrackRow> {
    const { caller, via, trackId, filename } = request;
    const input = await this.check(request);
    const { format, facts, tags, path: audioPath, ...checked } = await this.validation.validate(path);
    const id = randomUUID();
    const version: NewVersion = {
      ...facts,
      ...checked,
      id,
      uploadedBy: caller.id,
      storageKey: `${versionFolder(id)}/original.${format.extension}`,
      originalFilename: sanitiseFilename(filename, format.extension),
      contentType: format.contentType,
    };
    const downloadable = input.downloadable ?? this.settings.DEFAULT_DOWNLOADABLE;
    const track = await this.strayFiles.storeAndRecord(
      versionFolder(id),
      () => this.storage.put(version.storageKey, audioPath).catch(throwStorageError),
      async (tx) => {
        const recorded = await (trackId
          ? this.trackWriter.addVersion(tx, trackId, version)
          : this.trackWriter.create(
              tx,
              completeFromFile({ ...input, downloadable }, tags, version.originalFilename),
              version,
            ));
        // An editor may have been removed while the file was scanned and stored.
        await this.trackEditors.assertMayEdit(tx, recorded, caller);
        await this.jobs.enqueue(tx, PROCESS_AUDIO, { versionId: id });
        await inTransaction?.(tx, recorded.id);
        await this.quota.assertWithinQuota(tx, recorded.ownerId);
        return recorded;
      },
    );
    this.filesAccepted.inc({ via, scan_status: version.scanStatus });
    if (!trackId) this.tracksCreated.inc();
    return track;
  }
}
