import { EnumField, PageQuery, StringField, UuidField } from '#libs/platform/http';
import { BpmField, TagField, TRACK_TEXT_LIMITS } from './track-input.dto.js';

const SORTS = ['newest', 'oldest', 'title', 'popular', 'relevance'] as const;

/** The filters that the track list and the product list share. */
export class TrackFilters extends PageQuery {
  @StringField({
    minLength: 0,
    maxLength: 200,
    example: 'harbour',
    optional: true,
    description:
      'Words or a username to find, in any order, case, accents or punctuation, each with at most one typo. Ordering by relevance takes the newest 1,000 matches.',
  })
  q?: string;

  @StringField({
    maxLength: TRACK_TEXT_LIMITS.genre,
    example: 'House',
    optional: true,
    description: "Any one of the track's `genres`.",
  })
  genre?: string;

  @TagField({ each: { maxItems: 10 }, optional: true, description: 'The track has every one of these.' })
  tag?: string[];

  @StringField({
    maxLength: TRACK_TEXT_LIMITS.key,
    example: 'Am',
    optional: true,
    description: 'In any notation: `Am`, `A minor`, `8A` and `1m` find the same tracks.',
  })
  key?: string;

  @BpmField({ optional: true })
  bpm?: number;

  @BpmField({ optional: true })
  bpm_min?: number;

  @BpmField({ optional: true })
  bpm_max?: number;
}

export class TrackListQuery extends TrackFilters {
  @UuidField({ optional: true })
  owner_id?: string;

  @UuidField({
    each: { minItems: 1, maxItems: 100 },
    optional: true,
    description: 'Only these tracks, in the order of `sort`. Those that the caller cannot see are left out.',
  })
  ids?: string[];

  @EnumField(SORTS, { optional: true, description: 'Unless given, `relevance` with `q` and `newest` without.' })
  sort?: (typeof SORTS)[number];
}
