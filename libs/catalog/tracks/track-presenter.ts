import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { Settings } from '#libs/platform/config';
import { API_PREFIX } from '#libs/platform/http';
import { StreamGrantService } from './access/stream-grant.service.js';
import { manages } from './access/rights.js';
import { trackCoverUrl } from './cards/track-cover.js';
import type { TrackRow } from './track.sql.js';
import type { TrackView } from './track-view.dto.js';

@Injectable()
export class TrackPresenter {
  /** The absolute URL of `/tracks`. */
  readonly baseUrl: string;

  constructor(
    private readonly grants: StreamGrantService,
    settings: Settings,
  ) {
    this.baseUrl = `${settings.PUBLIC_URL.replace(/\/+$/, '')}${API_PREFIX}/tracks`;
  }

  /** The caller, or the holder of the share link, must be allowed to see the track. */
  view(track: TrackRow, caller: Caller | undefined, shareId?: string): TrackView {
    // A track that is open to all gets plain URLs, which stop working for everyone when it no longer is.
    // Plain URLs play the current version, so any other needs a grant too.
    const isOpen = track.visibility === 'public' && !track.onSale;
    const grantee = shareId ? { shareId } : caller && { userId: caller.id, sessionId: caller.sessionId };
    const isPlain = (isOpen && track.isCurrent) || !grantee;
    const query = isPlain ? '' : `?grant=${this.grants.sign(track.id, grantee, track.durationSeconds ?? 0)}`;
    const url = `${this.baseUrl}/${track.id}`;
    const isManager = manages(caller, track.ownerId);
    const showsManifest = track.takenDownAt ? caller?.role === 'admin' : isOpen || isManager;
    return {
      id: track.id,
      owner_id: track.ownerId,
      title: track.title,
      artist: track.artist,
      album: track.album,
      genre: track.genre,
      tags: track.tags,
      bpm: track.bpm,
      key: track.key,
      isrc: track.isrc,
      description: track.description,
      visibility: track.visibility,
      downloadable: track.downloadable,
      on_sale: track.onSale,
      version: track.version,
      status: track.status,
      failure_reason: track.failureReason,
      scan_status: track.scanStatus,
      codec: track.codec,
      duration_seconds: track.durationSeconds,
      sample_rate: track.sampleRate,
      channels: track.channels,
      loudness_lufs: track.loudnessLufs,
      size_bytes: track.sizeBytes,
      content_type: track.contentType,
      original_filename: track.originalFilename,
      stream_url: `${url}/stream${query}`,
      waveform_url: `${url}/waveform${query}`,
      cover_url: trackCoverUrl(url, track, track.visibility === 'public' && track.isCurrent ? '' : query),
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
