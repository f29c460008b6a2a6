import { CLEARABLE, Field, httpUrl, type Kind, text } from '#libs/platform/http';
import { USERNAME } from './identity.js';

/** People leave the scheme out when they type a site. */
function site(example: string): Kind {
  const bareHost = /^(?=[\p{L}\p{N}-]+\.[\p{L}\p{N}.-]+(?:[/?#]|$))/u;
  return { ...httpUrl(example), normalise: (value) => value.trim().replace(bareHost, 'https://') };
}

export class ProfileInput {
  @Field(USERNAME, { optional: true }) username?: string;
  @Field(text({ min: 0, max: 100, example: 'Night Owl' }), CLEARABLE) display_name?: string | null;
  @Field(text({ min: 0, max: 1000, example: 'Slow techno.' }), CLEARABLE) bio?: string | null;
  @Field(text({ min: 0, max: 100, example: 'Lisbon' }), CLEARABLE) location?: string | null;
  @Field(site('https://example.com'), CLEARABLE) website?: string | null;
  @Field(site('https://example.com/avatar.png'), CLEARABLE) avatar_url?: string | null;
}
