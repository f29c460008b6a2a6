import { ApiInteger, ApiText, PageQuery, StringField } from '#libs/platform/http';

/** Counting stops here, so that a page costs the same however large the catalogue is. */
export const MAX_COUNTED = 1000;

export class GenreListQuery extends PageQuery {
  @StringField({ minLength: 0, maxLength: 200, example: 'hou', optional: true, description: 'The start of a name.' })
  q?: string;
}

export class GenreView {
  @ApiText('House', { description: 'Its commonest spelling, for `GET /tracks?genre=`.' }) name!: string;
  @ApiInteger(87, { description: `Its public tracks. ${MAX_COUNTED} means that many or more.` }) track_count!: number;
}

export interface GenrePage {
  genres: GenreView[];
  next_cursor: string | null;
}
