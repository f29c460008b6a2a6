import { sql, type Sql } from '#libs/platform/database';
import { Field, ListField, PageQuery, Problem, text } from '#libs/platform/http';
import { BPM, TAG, TRACK_TEXT_LIMITS } from './track-input.dto.js';

/** What the lists of tracks and of products have in common. */
export class TrackFilters extends PageQuery {
  @Field(text({ min: 0, max: 200, example: 'harbour' }), {
    optional: true,
    description:
      'Words to find, in any order, case or accents, each with at most one typo. Ordering by relevance takes the newest 1,000 matches.',
  })
  q?: string;

  @Field(text({ max: TRACK_TEXT_LIMITS.genre, example: 'House' }), { optional: true })
  genre?: string;

  @ListField(TAG, { max: 10, optional: true, description: 'The track has every one of these.' })
  tag?: string[];

  @Field(BPM, { optional: true })
  bpm?: number;

  @Field(BPM, { optional: true })
  bpm_min?: number;

  @Field(BPM, { optional: true })
  bpm_max?: number;
}

/** Conditions on `tracks t`, for all but `q`. */
export function trackConditions({ genre, tag = [], bpm, bpm_min, bpm_max }: TrackFilters): Sql[] {
  if (bpm_min !== undefined && bpm_max !== undefined && bpm_min > bpm_max) {
    throw Problem.invalid({ field: 'bpm_min', message: 'must not be above bpm_max' });
  }
  return [
    genre !== undefined && sql`t.genre_key = search_key(${genre})`,
    ...tag.map((name) => sql`t.tag_keys @> ARRAY[search_key(${name})]`),
    bpm !== undefined && sql`t.bpm = ${bpm}`,
    bpm_min !== undefined && sql`t.bpm >= ${bpm_min}`,
    bpm_max !== undefined && sql`t.bpm <= ${bpm_max}`,
  ].filter((condition) => condition !== false);
}
