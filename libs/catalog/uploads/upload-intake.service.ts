import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Caller, requireCreator } from '#libs/accounts/access';
import {
  manages,
  type NewVersion,
  type TrackInput,
  TrackOwnerLookup,
  type TrackRow,
  TrackWriter,
} from '#libs/catalog/tracks';
import { Settings } from '#libs/platform/config';
import type { Transaction } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { JobQueue } from '#libs/platform/jobs';
import { MetricsService } from '#libs/platform/observability';
import { Storage } from '#libs/platform/storage';
import { StrayFilesService } from './cleanup/stray-files.service.js';
import { tidyFilename } from './filename.js';
import { PROCESS_AUDIO } from './processing/process-audio.job.js';
import type { FormFields } from './read-multipart.js';
import { completeFromFile, parseTrackFields } from './track-fields.js';
import { blameStorage } from './upload-errors.js';
import { UploadValidationService } from './upload-validation.service.js';
import { versionFolder } from './version-folder.js';

export interface UploadRequest {
  caller: Caller;
  via: 'multipart' | 'tus';
  /** The track that gets a new version. Without it, the upload makes a track. */
  trackId?: string;
  filename?: string;
  fields: FormFields;
}

/** The one way by which a received file becomes a track or a version. */
@Injectable()
export class UploadIntakeService {
  private readonly tracksMade;
  private readonly filesAccepted;

  constructor(
    private readonly settings: Settings,
    private readonly screening: UploadValidationService,
    private readonly storage: Storage,
    private readonly strayFiles: StrayFilesService,
    private readonly owners: TrackOwnerLookup,
    private readonly writer: TrackWriter,
    private readonly jobs: JobQueue,
    metrics: MetricsService,
  ) {
    this.tracksMade = metrics.counter('veza_tracks_uploaded_total', 'Tracks made by an upload.');
    this.filesAccepted = metrics.counter('veza_file_uploads_total', 'Audio files accepted.', ['via', 'scan_status']);
  }

  /** What can be refused before the file arrives. */
  async check(request: UploadRequest): Promise<TrackInput> {
    const { caller, trackId } = request;
    // No guard can ask this of a tus request, since only its metadata tells a new track from a new version.
    if (!trackId) requireCreator(caller, this.settings);
    else if (!manages(caller, await this.owners.requireVisible(trackId, caller))) {
      throw Problem.forbidden("Only the track's owner or an admin may add a version.");
    }
    return parseTrackFields(request);
  }

  /** `path` is in the scratch space. `alongside` runs in the transaction that records the audio. */
  async accept(
    request: UploadRequest,
    path: string,
    alongside?: (tx: Transaction, trackId: string) => Promise<void>,
  ): Promise<TrackRow> {
    const { caller, via, trackId, filename } = request;
    const typed = await this.check(request);
    const { format, facts, tags, path: audioPath, ...screened } = await this.screening.screen(path);
    const id = randomUUID();
    const version: NewVersion = {
      ...facts,
      ...screened,
      id,
      uploadedBy: caller.id,
      storageKey: `${versionFolder(id)}/original.${format.extension}`,
      originalFilename: tidyFilename(filename, format.extension),
      contentType: format.contentType,
    };
    const track = await this.strayFiles.storeAndRecord(
      versionFolder(id),
      () => this.storage.put(version.storageKey, audioPath).catch(blameStorage),
      async (tx) => {
        const recorded = await (trackId
          ? this.writer.addVersion(tx, trackId, version)
          : this.writer.create(tx, completeFromFile(typed, tags, version.originalFilename), version));
        await this.jobs.enqueue(tx, PROCESS_AUDIO, { versionId: id });
        await alongside?.(tx, recorded.id);
        return recorded;
      },
    );
    this.filesAccepted.inc({ via, scan_status: version.scanStatus });
    if (!trackId) this.tracksMade.inc();
    return track;
  }
}
