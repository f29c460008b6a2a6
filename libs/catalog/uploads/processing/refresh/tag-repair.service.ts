import { Injectable } from '@nestjs/common';
import { readTags } from '#libs/catalog/media';
import { TrackInput, type TrackVersion, TrackWriter } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { completeFromFile } from '../../track-fields.js';
import { correctMisreadTags } from './misread-tags.js';
import { RefreshRepository } from './refresh.repository.js';

/** Mends the details that release 1.0.0 misread from a file's tags. */
@Injectable()
export class TagRepairService {
  constructor(
    private readonly database: Database,
    private readonly repository: RefreshRepository,
    private readonly trackWriter: TrackWriter,
  ) {}

  /** Idempotent. Only a track's first version ever gave it details. */
  async repair(version: TrackVersion, originalPath: string): Promise<void> {
    if (version.number !== 1) return;
    const tags = await readTags(originalPath, version.contentType);
    const tagged = completeFromFile(new TrackInput(), tags, version.originalFilename);
    await this.database.transaction(async (tx) => {
      const track = await this.repository.lockLiveTrack(tx, version.trackId);
      if (!track) return;
      const corrections = correctMisreadTags(track, tagged, await this.repository.findEditedFields(tx, track.id));
      if (Object.keys(corrections).length > 0) await this.trackWriter.update(tx, track.id, corrections, null);
    });
  }
}
