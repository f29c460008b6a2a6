import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import { API_PREFIX } from '#libs/platform/http';
import { isOpen, type Listener, PlaybackLinksService } from './access/playback-links.service.js';
import { manages } from './access/rights.js';
import { trackCoverUrl } from './cards/track-cover.js';
import { exactBpmOf, genresOf } from './linked-details.js';
import type { TrackRow } from './track.sql.js';
import type { TrackView } from './track-view.dto.js';

@Injectable()
export class TrackPresenter {
  /** The absolute URL of `/tracks`. */
  readonly baseUrl: string;

  constructor(
    private readonly links: PlaybackLinksService,
    settings: Settings,
  ) {
    this.baseUrl = `${settings.PUBLIC_URL.replace(/\/+$/, '')}${API_PREFIX}/tracks`;
  }

  /** The caller, or the holder of the share link, must be allowed to see the track. */
  view(track: TrackRow & Pick<Listener, 'held'>, caller: Caller | undefined, share?: Listener['share']): TrackView {
    const listener = { caller, share, held: track.held };
    const url = `${this.baseUrl}/${track.id}`;
    const isManager = manages(caller, track.ownerId);
    const showsManifest = track.takenDownAt ? caller?.role === 'admin' : isOpen(track) || isManager;
    return {
      id: track.id,
      owner_id: track.ownerId,
      title: track.title,
      artist: track.artist,
      album: track.album,
      genre: track.genre,
      genres: genresOf(track),
      tags: track.tags,
      bpm: track.bpm,
      bpm_exact: exactBpmOf(track),
      key: track.key,
      isrc: track.isrc,
      description: track.description,
      visibility: track.visibility,
      downloadable: track.downloadable,
      on_sale: track.onSale,
      public_playback: track.publicPlayback,
      preview_start_seconds: track.previewStartSeconds,
      version: track.version,
      status: track.status,
      failure_reason: track.failureReason,
      scan_status: track.scanStatus,
      codec: track.codec,
      duration_seconds: track.durationSeconds,
      sample_rate: track.sampleRate,
      channels: track.channels,
      loudness_lufs: track.loudnessLufs,
      true_peak_dbtp: track.truePeakDbtp,
      stream_gain_db: track.streamGainDb,
      size_bytes: track.sizeBytes,
      content_type: track.contentType,
      original_filename: track.originalFilename,
      ...this.links.describe(url, track, listener),
      cover_url: trackCoverUrl(
        url,
        track,
        track.visibility === 'public' && track.isCurrent ? '' : this.links.grantQuery(track, listener),
      ),
      stream_status: track.streamStatus,
      stream_manifest_url: showsManifest ? track.streamManifestUrl : null,
      stream_error: isManager ? track.streamError : null,
      taken_down_at: track.takenDownAt,
      takedown_reason: isManager ? track.takedownReason : null,
      created_at: track.createdAt,
      updated_at: track.updatedAt,
    };
  }
}
