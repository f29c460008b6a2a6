import { Injectable, type OnModuleInit } from '@nestjs/common';
import { takenDown, type Track, TrackWriter } from '#libs/catalog/tracks';
import type { Transaction } from '#libs/platform/database';
import { AbuseReportsRepository } from '../reports/abuse-reports.repository.js';
import { ReportNoticeService } from '../reports/report-notice.service.js';
import { AudioMatchesRepository } from './audio-matches.repository.js';

type OwnedTrack = Pick<Track, 'id' | 'ownerId' | 'title'>;

/** Refuses audio that is taken down, and reports other copies to the admins without refusing them. */
@Injectable()
export class AudioMatchingService implements OnModuleInit {
  constructor(
    private readonly trackWriter: TrackWriter,
    private readonly matches: AudioMatchesRepository,
    private readonly reports: AbuseReportsRepository,
    private readonly notices: ReportNoticeService,
  ) {}

  onModuleInit(): void {
    this.trackWriter.onListing((tx, track) => this.reportIfAnothers(tx, track));
    this.trackWriter.onNewAudio(async (tx, track) => {
      if (await this.matches.isTakenDown(tx, track.id, track.version)) {
        throw takenDown('An admin has taken this audio down, so it cannot be uploaded. If it is yours, ask an admin.');
      }
      if (track.onSale) await this.reportIfAnothers(tx, track);
    });
  }

  /** The owner of a track that is being taken down may have uploaded it more than once. */
  async reportOwnCopies(tx: Transaction, { id, ownerId }: OwnedTrack): Promise<void> {
    for (const copy of await this.matches.findOwnCopies(tx, id, ownerId)) {
      await this.report(tx, { ...copy, ownerId }, id, 'It has the bytes of a track that was taken down.');
    }
  }

  private async reportIfAnothers(tx: Transaction, track: OwnedTrack): Promise<void> {
    for (const matchId of await this.matches.findOthersTracks(tx, track.id, track.ownerId)) {
      await this.report(tx, track, matchId, "It is on sale, and has the bytes of another account's track.");
    }
  }

  private async report(tx: Transaction, track: OwnedTrack, matchingTrackId: string, details: string): Promise<void> {
    const isNew = await this.reports.insertMatch(tx, {
      reporterId: null,
      subjectType: 'track',
      subjectId: track.id,
      subjectOwnerId: track.ownerId,
      excerpt: track.title,
      category: 'duplicate_audio',
      details,
      matchingTrackId,
    });
    if (isNew) await this.notices.announce(tx, 'duplicate_audio');
  }
}
