import type { Track, TrackInput } from '#libs/catalog/tracks';

type Stored = Pick<Track, 'key' | 'genre' | 'bpm'>;
type Tagged = Pick<TrackInput, 'key' | 'genres' | 'bpm_exact'>;

/** Release 1.0.0 kept one genre, and of that only the part before a bracket or a slash. */
function isCutFrom(genre: string, [first = '', ...others]: string[]): boolean {
  if (first === genre) return others.length > 0;
  return first.startsWith(genre) && /^\s*[(/]/.test(first.slice(genre.length));
}

/**
 * The corrections for what release 1.0.0 made of a file's tags. The history does not say which values were typed at
 * upload, so a value is replaced only if it is the very misreading, and its field is not among those `edited`.
 */
export function correctMisreadTags(stored: Stored, tagged: Tagged, edited: Set<string>): Tagged {
  const isUnedited = (...fields: string[]): boolean => !fields.some((field) => edited.has(field));
  const { key = null, genres, bpm_exact: bpm } = tagged;
  const corrections: Tagged = {};
  if (isUnedited('key') && (stored.key === null ? key !== null : stored.key.startsWith('eyJ'))) corrections.key = key;
  if (isUnedited('genre', 'genres') && stored.genre && genres && isCutFrom(stored.genre, genres)) {
    corrections.genres = genres;
  }
  if (isUnedited('bpm', 'bpm_exact') && bpm && !Number.isInteger(bpm) && stored.bpm === Math.trunc(bpm)) {
    corrections.bpm_exact = bpm;
  }
  return corrections;
}
