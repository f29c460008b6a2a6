import { boolean, CLEARABLE, decimal, Field, ListField, oneOf, text } from '#libs/platform/http';
import { VISIBILITIES, type Visibility } from './track.entity.js';

/** In characters. What comes from a file's tags is cut to these. */
export const TRACK_TEXT_LIMITS = { title: 200, artist: 200, album: 200, genre: 100, key: 20 } as const;

export const BPM = decimal({ min: 1, max: 999, example: 122 });
export const TAG = text({ max: 50, example: 'late night' });

/** A field that is left out stays. */
export class TrackInput {
  @Field(text({ max: TRACK_TEXT_LIMITS.title, example: 'Harbour Lights' }), { optional: true })
  title?: string;

  @Field(text({ min: 0, max: TRACK_TEXT_LIMITS.artist, example: 'Example Ensemble' }), CLEARABLE)
  artist?: string | null;

  @Field(text({ min: 0, max: TRACK_TEXT_LIMITS.album, example: 'Night Ferry' }), CLEARABLE)
  album?: string | null;

  @Field(text({ min: 0, max: TRACK_TEXT_LIMITS.genre, example: 'House' }), CLEARABLE)
  genre?: string | null;

  @ListField(TAG, { max: 30, optional: true })
  tags?: string[];

  @Field(BPM, CLEARABLE)
  bpm?: number | null;

  @Field(text({ min: 0, max: TRACK_TEXT_LIMITS.key, example: 'F# minor' }), CLEARABLE)
  key?: string | null;

  @Field(text({ min: 0, max: 5000, example: 'Recorded in one take.' }), CLEARABLE)
  description?: string | null;

  @Field(oneOf(VISIBILITIES), { optional: true, description: 'A new track is public unless given.' })
  visibility?: Visibility;

  @Field(boolean(), { optional: true, description: 'Whether anyone who can see the track may download the original.' })
  downloadable?: boolean;
}
