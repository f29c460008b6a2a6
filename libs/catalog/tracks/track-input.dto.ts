import { applyDecorators } from '@nestjs/common';
import { Matches } from 'class-validator';
import {
  BaseField,
  BooleanField,
  EnumField,
  type FieldOptions,
  mustBe,
  NumberField,
  StringField,
} from '#libs/platform/http';
import { VISIBILITIES, type Visibility } from './track.entity.js';

/** In characters. Values read from a file's tags are truncated to these. */
export const TRACK_TEXT_LIMITS = { title: 200, artist: 200, album: 200, genre: 100, key: 20 } as const;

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

function IsrcField(options: FieldOptions): PropertyDecorator {
  const rule = mustBe('an ISRC such as US-S1Z-99-00001: 2 letters, 3 letters or digits, then 7 digits');
  return applyDecorators(
    BaseField({ type: 'string', example: 'US-S1Z-99-00001' }, rule, options, { normalise: normaliseIsrc }),
    Matches(/^[A-Z]{2}[A-Z\d]{3}\d{7}$/, rule),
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

  @TagField({ each: { maxItems: 30 }, optional: true, ifNull: 'ignore' })
  tags?: string[];

  @BpmField({ optional: true, nullable: true })
  bpm?: number | null;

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

  @EnumField(VISIBILITIES, { optional: true, description: 'A new track is public unless given.' })
  visibility?: Visibility;

  @BooleanField({ optional: true, description: 'Whether anyone who can see the track may download the original.' })
  downloadable?: boolean;
}
