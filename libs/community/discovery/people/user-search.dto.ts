import type { PersonView } from '#libs/community/follows';
import { PageQuery, StringField } from '#libs/platform/http';

export class UserSearchQuery extends PageQuery {
  @StringField({
    minLength: 0,
    maxLength: 200,
    example: 'night owl',
    optional: true,
    description: 'Words of a username or a display name, in any order, case or accents, each with at most one typo.',
  })
  q?: string;
}

export interface PeoplePage {
  users: PersonView[];
  next_cursor: string | null;
}
