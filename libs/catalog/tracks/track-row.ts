import { raw } from '#libs/platform/database';
import type { Track } from './track.entity.js';
import type { TrackVersion } from './versions/track-version.entity.js';

/** A track with the facts of one of its audio versions. */
export type TrackRow = Omit<
  Track,
  'rankedPlays' | 'titleKey' | 'genreKey' | 'tagKeys' | 'searchText' | 'hiddenAt' | 'deletedAt'
> &
  Omit<
    TrackVersion,
    'id' | 'trackId' | 'number' | 'uploadedBy' | 'storageKey' | 'sha256' | 'derivedFiles' | 'createdAt'
  > & { hasCover: boolean; isCurrent: boolean };

/** Of `tracks t` and `track_versions v`. */
export const TRACK_COLUMNS = raw(`
  t.id, t.owner_id, t.title, t.artist, t.album, t.genre, t.tags, t.bpm, t.key, t.description, t.visibility,
  t.downloadable, t.on_sale, t.created_at, t.updated_at, v.number AS version, v.size_bytes, v.original_filename,
  v.content_type, v.codec, v.duration_seconds, v.sample_rate, v.channels, v.scan_status, v.status, v.failure_reason,
  v.loudness_lufs, v.stream_status, v.stream_manifest_url, v.stream_error, v.derived_files ? 'cover' AS has_cover,
  v.number = t.version AS is_current`);

export const JOIN_CURRENT_VERSION = raw('JOIN track_versions v ON v.track_id = t.id AND v.number = t.version');
