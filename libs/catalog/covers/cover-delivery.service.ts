import { Injectable } from '@nestjs/common';
import { PlaybackAccessService, type PlaybackContext } from '#libs/catalog/playback';
import { TrackAccessService, TracksRepository, VersionsRepository } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { PictureSender, PicturesRepository } from '#libs/platform/pictures';
import type { TrackCoverQuery } from './cover.dto.js';
import { CoversRepository } from './covers.repository.js';
import { TagCoversService } from './tag-covers.service.js';

type CoverContext = PlaybackContext & { query: TrackCoverQuery };

@Injectable()
export class CoverDeliveryService {
  constructor(
    private readonly database: Database,
    private readonly tracks: TracksRepository,
    private readonly versions: VersionsRepository,
    private readonly access: TrackAccessService,
    private readonly playback: PlaybackAccessService,
    private readonly covers: CoversRepository,
    private readonly tagCovers: TagCoversService,
    private readonly pictures: PicturesRepository,
    private readonly sender: PictureSender,
  ) {}

  async send(context: CoverContext): Promise<void> {
    const { trackId, query } = context;
    const isPublic = query.v !== undefined && (await this.tracks.findVisible(trackId, undefined))?.coverId === query.v;
    const pictureId = isPublic ? query.v : await this.findCoverId(context);
    const picture = pictureId && (await this.pictures.find(pictureId));
    if (!picture) throw new Problem(404, 'not_found', 'This track has no cover.');
    await this.sender.send(context, picture, isPublic);
  }

  private async findCoverId(context: CoverContext): Promise<string | null | undefined> {
    const { trackId, caller, query } = context;
    if (!(await this.access.find(trackId, caller, query))) throw Problem.notFound('track');
    const choice = await this.covers.findChoice(this.database, trackId);
    if (!choice?.coverFromTags) return choice?.coverId;
    const { version } = await this.playback.waitUntilProcessed(context);
    if (version.tagCoverId || !version.derivedFiles.cover) return version.tagCoverId;
    // Release 1.0.0 stored the picture with its metadata, so that file is never sent.
    await this.tagCovers.create(version).catch((cause: unknown) => {
      throw new Problem(503, 'service_unavailable', 'The cover cannot be read just now. Try again.', { cause });
    });
    return (await this.versions.find(this.database, version.id))?.tagCoverId;
  }
}
