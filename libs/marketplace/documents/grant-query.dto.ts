import { StringField } from '#libs/platform/http';

export class GrantQuery {
  @StringField({ maxLength: 300, example: '', optional: true, description: "As it comes in the page's URL." })
  grant?: string;
}
