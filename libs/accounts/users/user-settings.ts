import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiText, boolean, Field, type Kind, oneOf } from '#libs/platform/http';

const VISIBILITIES = ['public', 'private'] as const;
const THEMES = ['system', 'light', 'dark'] as const;

/** The server acts on `profile_visibility`; it keeps the others for the user's clients. */
export class UserSettingsView {
  @ApiChoice(VISIBILITIES, { description: 'A private profile is 404 to all but its owner and admins.' })
  profile_visibility!: (typeof VISIBILITIES)[number];
  @ApiText('en') language!: string;
  @ApiText('Europe/Paris') timezone!: string;
  @ApiChoice(THEMES) theme!: (typeof THEMES)[number];
  @ApiProperty({ type: Boolean, example: true }) autoplay!: boolean;
}

/** Text that `Intl` knows; `check` throws for any other. */
function known(expected: string, example: string, check: (value: string) => unknown): Kind {
  return {
    schema: { type: 'string', maxLength: 64, example },
    expected: `${expected} such as ${example}`,
    normalise: (value) => value.trim(),
    accepts: (value) => {
      try {
        return typeof value === 'string' && value.length <= 64 && Boolean(check(value));
      } catch {
        return false;
      }
    },
  };
}

const LANGUAGE = known('a language tag', 'pt-BR', (tag) => new Intl.Locale(tag));
const TIME_ZONE = known('a time zone', 'Europe/Paris', (timeZone) => new Intl.DateTimeFormat('en', { timeZone }));

export class UserSettingsInput {
  @Field(oneOf(VISIBILITIES), { optional: true }) profile_visibility?: UserSettingsView['profile_visibility'];
  @Field(LANGUAGE, { optional: true }) language?: string;
  @Field(TIME_ZONE, { optional: true }) timezone?: string;
  @Field(oneOf(THEMES), { optional: true }) theme?: UserSettingsView['theme'];
  @Field(boolean(), { optional: true }) autoplay?: boolean;
}

export function withDefaults(chosen: Partial<UserSettingsView>): UserSettingsView {
  return { profile_visibility: 'public', language: 'en', timezone: 'UTC', theme: 'system', autoplay: true, ...chosen };
}
