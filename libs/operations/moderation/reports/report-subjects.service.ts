import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { ProfilesService } from '#libs/accounts/users';
import { PlaylistsRepository } from '#libs/catalog/playlists';
import { TrackAccessService, type TrackRow, TracksRepository } from '#libs/catalog/tracks';
import { Database } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import type { AbuseReportInput } from './abuse-report.dto.js';
import { ReportSubjectsRepository } from './report-subjects.repository.js';

export interface ReportSubject {
  ownerId: string;
  excerpt: string;
}

function subjectOf(ownerId: string, ...texts: (string | null)[]): ReportSubject {
  return { ownerId, excerpt: texts.filter(Boolean).join('\n') };
}

@Injectable()
export class ReportSubjectsService {
  constructor(
    private readonly database: Database,
    private readonly subjects: ReportSubjectsRepository,
    private readonly tracks: TracksRepository,
    private readonly trackAccess: TrackAccessService,
    private readonly playlists: PlaylistsRepository,
    private readonly profiles: ProfilesService,
  ) {}

  /** Throws the same 404 for what is hidden from the caller as for what does not exist. */
  async getVisible(caller: Caller, { subject_type, subject_id: id, share }: AbuseReportInput): Promise<ReportSubject> {
    switch (subject_type) {
      case 'track': {
        const track = await this.findTrack(caller, id, share);
        if (!track) throw Problem.notFound('track');
        return subjectOf(track.ownerId, track.title, track.artist, track.description);
      }
      case 'comment': {
        const comment = await this.subjects.findComment(id);
        if (!comment || !(await this.findTrack(caller, comment.trackId, share))) throw Problem.notFound('comment');
        return subjectOf(comment.authorId, comment.body);
      }
      case 'playlist': {
        const playlist = await this.playlists.getVisible(this.database, id, caller);
        return subjectOf(playlist.ownerId, playlist.title, playlist.description);
      }
      case 'user': {
        const user = await this.profiles.get(id, caller);
        return subjectOf(user.id, user.username, user.displayName, user.bio, user.website);
      }
    }
  }

  private async findTrack(caller: Caller, id: string, share?: string): Promise<TrackRow | undefined> {
    const isVisible =
      (await this.trackAccess.findReadableVersion(id, caller)) !== undefined ||
      (share !== undefined && (await this.trackAccess.isOpenedByShare(id, share)));
    return isVisible ? this.tracks.find(this.database, id) : undefined;
  }
}
