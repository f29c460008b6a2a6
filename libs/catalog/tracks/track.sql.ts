import { columnsOf, raw } from '#libs/platform/database';
import { COVER_COLUMNS, type TrackCover } from './cards/track-cover.js';
import { Track } from './track.entity.js';
import { TrackVersion } from './versions/track-version.entity.js';

// Every other column is selected, so a new one reaches all reads and lists without an edit here.
const OMITTED_OF_TRACK = [
  'version',
  'rankedPlays',
  'coverId',
  'coverFromTags',
  'titleKey',
  'genreKey',
  'otherGenreKeys',
  'tagKeys',
  'searchText',
  'hiddenAt',
  'deletedAt',
] as const;
const OMITTED_OF_VERSION = [
  'id',
  'trackId',
  'number',
  'uploadedBy',
  'storageKey',
  'sha256',
  'tagCoverId',
  'refreshAt',
  'refreshAttempts',
  'refreshError',
  'createdAt',
] as const;

/** A track joined to one of its audio versions, whose number is `version`. */
export type TrackRow = Omit<Track, (typeof OMITTED_OF_TRACK)[number]> &
  Omit<TrackVersion, (typeof OMITTED_OF_VERSION)[number]> &
  TrackCover & { version: number; isCurrent: boolean };

/** The select list of a `TrackRow`, from `tracks t` and `track_versions v`. */
export const TRACK_COLUMNS = raw(`
  ${columnsOf(Track, 't', OMITTED_OF_TRACK).text}, ${columnsOf(TrackVersion, 'v', OMITTED_OF_VERSION).text},
  v.number AS version, ${COVER_COLUMNS.text}, v.number = t.version AS is_current`);

export const JOIN_CURRENT_VERSION = raw('JOIN track_versions v ON v.track_id = t.id AND v.number = t.version');
