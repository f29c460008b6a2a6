import { IntField, StringField } from './fields/index.js';

export const DEFAULT_LIMIT = 20;

export class PageQuery {
  @IntField({ min: 1, max: 100, example: DEFAULT_LIMIT, optional: true, description: '20 unless given.' })
  limit?: number;

  @StringField({ maxLength: 4096, example: '', optional: true, description: 'The `next_cursor` of the page before.' })
  cursor?: string;
}
