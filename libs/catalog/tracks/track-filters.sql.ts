import { sql, type Sql } from '#libs/platform/database';
import { Problem } from '#libs/platform/http';
import { keySpellings } from './key-spellings.js';
import type { TrackFilters } from './track-filters.dto.js';

/** Returns the WHERE conditions on `tracks t` for every filter but `q`, which `TextSearch` handles. */
export function trackConditions({ genre, tag = [], key, bpm, bpm_min, bpm_max }: TrackFilters): Sql[] {
  if (bpm_min !== undefined && bpm_max !== undefined && bpm_min > bpm_max) {
    throw Problem.invalid({ field: 'bpm_min', message: 'must not be above bpm_max' });
  }
  return [
    genre !== undefined &&
      sql`(t.genre_key = search_key(${genre}) OR t.other_genre_keys @> ARRAY[search_key(${genre})])`,
    ...tag.map((name) => sql`t.tag_keys @> ARRAY[search_key(${name})]`),
    key !== undefined && sql`t.key IS NOT NULL AND replace(lower(t.key), ' ', '') = ANY(${keySpellings(key)})`,
    bpm !== undefined && sql`t.bpm = ${bpm}`,
    bpm_min !== undefined && sql`t.bpm >= ${bpm_min}`,
    bpm_max !== undefined && sql`t.bpm <= ${bpm_max}`,
  ].filter((condition) => condition !== false);
}
