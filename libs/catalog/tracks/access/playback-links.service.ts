import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import type { TrackRole } from '../collaborators/track-collaborator.entity.js';
import type { TrackShare } from '../shares/track-share.entity.js';
import type { TrackRow } from '../track.sql.js';
import type { TrackView } from '../track-view.dto.js';
import { previewExcerpt } from '../versions/derived-files.js';
import { filePin } from './file-pin.js';
import type { HeldVersion } from './held-versions.repository.js';
import { publicHears, type Rights, rightsFor } from './rights.js';
import { type GrantPurpose, StreamGrantService } from './stream-grant.service.js';

export interface Listener {
  caller: Caller | undefined;
  share?: Pick<TrackShare, 'id' | 'permission' | 'coversSale' | 'predatesSale' | 'version'>;
  held?: HeldVersion;
  collaboratorRole?: TrackRole | null;
}

type PlaybackFields = Pick<
  TrackView,
  'is_preview' | 'playable_seconds' | 'stream_url' | 'pinned_stream_url' | 'waveform_url' | 'hls_url' | 'download_url'
>;

/** Open to all, and all of it. */
export function isOpen(track: TrackRow): boolean {
  return track.visibility === 'public' && !track.onSale && publicHears(track) === 'full';
}

function rightsOf(track: TrackRow, { caller, share, held, collaboratorRole }: Listener): Rights | undefined {
  const facts = {
    ...track,
    // The row would not have been found otherwise.
    isDeleted: false,
    isOwnerSuspended: false,
    isLicensed: Boolean(held),
    holdsOriginal: Boolean(held?.originalNumber),
    isPinned: share?.version === track.version,
    sharePermission: share?.permission ?? null,
    shareCoversSale: share?.coversSale ?? null,
    collaboratorRole: collaboratorRole ?? null,
    sharePredatesSale: share?.predatesSale ?? null,
  };
  const rights = rightsFor(facts, caller);
  return rights === 'taken_down' ? undefined : rights;
}

/** The version that `AccessRepository` picks for a download. */
function downloadedVersion(track: TrackRow, { held }: Listener): number {
  const isFree = track.downloadable && track.visibility === 'public';
  return held?.originalNumber ?? (held && !isFree ? held.number : track.version);
}

/** The fields of a track's view that say what one listener hears, and where. */
@Injectable()
export class PlaybackLinksService {
  constructor(
    private readonly settings: Settings,
    private readonly grants: StreamGrantService,
  ) {}

  /** `url` is the track's own. */
  describe(url: string, track: TrackRow, listener: Listener): PlaybackFields {
    const rights = rightsOf(track, listener);
    const hears = rights?.hears ?? 'full';
    const { number, durationSeconds, derivedFiles: files } = listener.held ?? { ...track, number: track.version };
    const [mp3, hls] = hears === 'full' ? [files.rendition, files.hls] : [files.preview, files.previewHls];
    const query = this.grantQuery(track, listener);
    const pinned = (path: string, pin: string, grant = query): string =>
      `${url}/${path}${grant}${grant ? '&' : '?'}file=${pin}`;
    const stream = pinned('stream', filePin(number, hears, mp3));
    const isPlainDownload = !query && track.downloadable && !listener.held;
    const downloadGrant = rights?.mayDownload && !isPlainDownload ? this.sign(track, listener, 'download') : '';
    const download = pinned('download', filePin(downloadedVersion(track, listener), 'original'), downloadGrant);
    const previewSeconds = durationSeconds && previewExcerpt(durationSeconds, 0).seconds;
    return {
      is_preview: hears === 'preview',
      playable_seconds: rights ? (hears === 'full' ? durationSeconds : previewSeconds) : null,
      stream_url: query ? stream : `${url}/stream`,
      pinned_stream_url: stream,
      waveform_url: `${url}/waveform${query}`,
      hls_url:
        rights && hls && this.settings.HLS_ENABLE ? pinned('hls/master.m3u8', filePin(number, hears, hls)) : null,
      download_url: rights?.mayDownload ? download : null,
    };
  }

  /**
   * A track that is open to all gets plain URLs, which stop working for everyone when it no longer is.
   * Plain URLs play the current version, so any other needs a grant too, as does a link that is pinned.
   */
  grantQuery(track: TrackRow, listener: Listener): string {
    const playsCurrent = track.isCurrent && (listener.held?.number ?? track.version) === track.version;
    const followsCurrent = playsCurrent && !listener.share?.version;
    return isOpen(track) && followsCurrent && !track.takenDownAt ? '' : this.sign(track, listener, 'stream');
  }

  private sign(track: TrackRow, { caller, share, held }: Listener, purpose: GrantPurpose): string {
    const grantee = share ? { shareId: share.id } : caller && { userId: caller.id, sessionId: caller.sessionId };
    const seconds = (held ?? track).durationSeconds ?? 0;
    return grantee ? `?grant=${this.grants.sign(track.id, grantee, seconds, purpose)}` : '';
  }
}
