import { Field, integer, text } from './input-fields.js';

export const DEFAULT_LIMIT = 20;

export class PageQuery {
  @Field(integer({ min: 1, max: 100, example: DEFAULT_LIMIT }), { optional: true, description: '20 unless given.' })
  limit?: number;

  @Field(text({ max: 4096, example: '' }), { optional: true, description: 'The `next_cursor` of the page before.' })
  cursor?: string;
}
