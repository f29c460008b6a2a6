import { VISIBILITIES, type Visibility } from '#libs/catalog/tracks';
import { DayField, EnumField, IntField, PageQuery, StringField, UuidField } from '#libs/platform/http';
import { RELEASE_TYPES, type ReleaseType } from './release.entity.js';
import { MAX_TRACKS } from './tracks/release-track.entity.js';

const TITLE = { maxLength: 200, example: 'Harbour Lights' };
const SORTS = ['newest', 'release_date', 'title', 'relevance'] as const;

class OptionalDetails {
  @UuidField({
    each: { maxItems: MAX_TRACKS },
    optional: true,
    description: "The whole list, in order: the owner's own tracks, each once.",
  })
  track_ids?: string[];

  @DayField({ optional: true, nullable: true, description: 'Shown as given. It does not schedule anything.' })
  release_date?: Date | null;

  @StringField({ minLength: 0, maxLength: 5000, example: 'Recorded in one winter.', optional: true, nullable: true })
  description?: string | null;
}

export class CreateReleaseInput extends OptionalDetails {
  @StringField(TITLE) title!: string;
  @EnumField(RELEASE_TYPES, { optional: true, description: 'An album unless given.' }) type?: ReleaseType;

  @EnumField(VISIBILITIES, { optional: true, ifNull: 'refuse', description: 'Public unless given.' })
  visibility?: Visibility;
}

export class UpdateReleaseInput extends OptionalDetails {
  @StringField({ ...TITLE, optional: true }) title?: string;
  @EnumField(RELEASE_TYPES, { optional: true }) type?: ReleaseType;
  @EnumField(VISIBILITIES, { optional: true }) visibility?: Visibility;

  @IntField({
    min: 1,
    max: 2 ** 31 - 1,
    example: 1,
    optional: true,
    description: 'The revision that you last read. The edit is refused if the release has changed since.',
  })
  revision?: number;
}

export class ReleaseListQuery extends PageQuery {
  @StringField({
    minLength: 0,
    maxLength: 200,
    example: 'harbour',
    optional: true,
    description: 'Words to find in the title, the description and the username, by the rules of the track search.',
  })
  q?: string;

  @UuidField({ optional: true }) owner_id?: string;
  @UuidField({ optional: true, description: 'Only the releases that this track is on.' }) track_id?: string;
  @EnumField(RELEASE_TYPES, { optional: true }) type?: ReleaseType;

  @EnumField(SORTS, {
    optional: true,
    description: 'Unless given, `relevance` with `q` and `newest` without. `release_date` puts the latest first.',
  })
  sort?: (typeof SORTS)[number];
}
