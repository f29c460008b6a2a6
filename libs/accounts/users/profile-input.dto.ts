import { StringField, UrlField } from '#libs/platform/http';
import { UsernameField } from './identity-fields.js';

export class ProfileInput {
  @UsernameField({ optional: true }) username?: string;
  @StringField({ minLength: 0, maxLength: 100, example: 'Night Owl', optional: true, nullable: true }) display_name?:
    string | null;
  @StringField({ minLength: 0, maxLength: 1000, example: 'Slow techno.', optional: true, nullable: true }) bio?:
    string | null;
  @StringField({ minLength: 0, maxLength: 100, example: 'Lisbon', optional: true, nullable: true }) location?:
    string | null;
  @UrlField({ example: 'https://example.com', assumeHttps: true, optional: true, nullable: true }) website?:
    string | null;
  @UrlField({ example: 'https://example.com/avatar.png', assumeHttps: true, optional: true, nullable: true })
  avatar_url?: string | null;
}
