import { applyDecorators } from '@nestjs/common';
import { Matches } from 'class-validator';
import {
  BaseField,
  BooleanField,
  DateField,
  EnumField,
  type FieldOptions,
  mustBe,
  NumberField,
  StringField,
} from '#libs/platform/http';
import { PUBLIC_PLAYBACKS, type PublicPlayback, VISIBILITIES, type Visibility } from './track.entity.js';

/** In characters. Values read from a file's tags are truncated to these. */
export const TRACK_TEXT_LIMITS = { title: 200, artist: 200, album: 200, genre: 100, key: 20 } as const;
export const MAX_GENRES = 10;

const ISRC = /^[A-Z]{2}[A-Z\d]{3}\d{7}$/;

export function BpmField(options?: FieldOptions): PropertyDecorator {
  return NumberField({ min: 1, max: 999, example: 122, ...options });
}

export function TagField(options?: FieldOptions): PropertyDecorator {
  return StringField({ maxLength: 50, example: 'late night', ...options });
}

/** Removes separators and the `ISRC` label. An Icelandic code can itself begin with those four letters. */
function normaliseIsrc(text: string): string {
  const code = /^(?:ISRC:?)?([A-Z\d]{12})$/i.exec(text.replace(/[\s.\p{Dash}]/gu, ''))?.[1];
  return code?.toUpperCase() ?? text;
}

/** Returns undefined for text that is no ISRC. */
export function parseIsrc(text: string): string | undefined {
  return ISRC.exec(normaliseIsrc(text))?.[0];
}

function IsrcField(options: FieldOptions): PropertyDecorator {
  const rule = mustBe('an ISRC such as US-S1Z-99-00001: 2 letters, 3 letters or digits, then 7 digits');
  return applyDecorators(
    BaseField({ type: 'string', example: 'US-S1Z-99-00001' }, rule, options, { normalise: normaliseIsrc }),
    Matches(ISRC, rule),
  );
}

/** The fields of an upload and of `PUT /tracks/:id`. A field that is left out keeps its value. */
export class TrackInput {
  @StringField({ maxLength: TRACK_TEXT_LIMITS.title, example: 'Harbour Lights', optional: true })
  title?: string;

  @StringField({
    minLength: 0,
    maxLength: TRACK_TEXT_LIMITS.artist,
    example: 'Example Ensemble',
    optional: true,
    nullable: true,
  })
  artist?: string | null;

  @StringField({
    minLength: 0,
    maxLength: TRACK_TEXT_LIMITS.album,
    example: 'Night Ferry',
    optional: true,
    nullable: true,
  })
  album?: string | null;

  @StringField({ minLength: 0, maxLength: TRACK_TEXT_LIMITS.genre, example: 'House', optional: true, nullable: true })
  genre?: string | null;

  @StringField({
    maxLength: TRACK_TEXT_LIMITS.genre,
    each: { maxItems: MAX_GENRES },
    example: 'House',
    optional: true,
    description: '`genre` is the first of these.',
  })
  genres?: string[];

  @TagField({ each: { maxItems: 30 }, optional: true, ifNull: 'ignore' })
  tags?: string[];

  @BpmField({ optional: true, nullable: true })
  bpm?: number | null;

  @BpmField({ optional: true, nullable: true, description: 'Also sets `bpm`, to the nearest whole number.' })
  bpm_exact?: number | null;

  @StringField({ minLength: 0, maxLength: TRACK_TEXT_LIMITS.key, example: 'F# minor', optional: true, nullable: true })
  key?: string | null;

  @IsrcField({
    optional: true,
    nullable: true,
    description: 'In any case, with or without hyphens, spaces or an `ISRC` prefix. Null or blank clears it.',
  })
  isrc?: string | null;

  @StringField({ minLength: 0, maxLength: 5000, example: 'Recorded in one take.', optional: true, nullable: true })
  description?: string | null;

  @EnumField(VISIBILITIES, {
    optional: true,
    description: 'A new track is public unless given, or it has a `publish_at`.',
  })
  visibility?: Visibility;

  @DateField({
    optional: true,
    nullable: true,
    description: 'A future time at which a private track becomes public. Null, or a change of `visibility`, clears it.',
  })
  publish_at?: Date | null;

  @BooleanField({ optional: true, description: 'Whether anyone who can see the track may download the original.' })
  downloadable?: boolean;

  @EnumField(PUBLIC_PLAYBACKS, {
    optional: true,
    description:
      'What the public hears. `auto` is a preview while the track is on sale. With `preview` the public cannot download it either.',
  })
  public_playback?: PublicPlayback;

  @NumberField({
    min: 0,
    max: 1_000_000,
    example: 45,
    optional: true,
    description: 'Where the preview starts, or as near as it fits. The preview is cut again in the background.',
  })
  preview_start_seconds?: number;
}
