import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { MaxLength, ValidateBy } from 'class-validator';
import { ApiChoice, ApiText, BaseField, BooleanField, EnumField, mustBe } from '#libs/platform/http';

const VISIBILITIES = ['public', 'private'] as const;
const THEMES = ['system', 'light', 'dark'] as const;

/** The server acts on `profile_visibility`; it only stores the others, for the user's clients. */
export class UserSettingsView {
  @ApiChoice(VISIBILITIES, { description: 'A private profile is 404 to all but its owner and admins.' })
  profile_visibility!: (typeof VISIBILITIES)[number];
  @ApiText('en') language!: string;
  @ApiText('Europe/Paris') timezone!: string;
  @ApiChoice(THEMES) theme!: (typeof THEMES)[number];
  @ApiProperty({ type: Boolean, example: true }) autoplay!: boolean;
}

/** An optional string that `Intl` accepts. `parse` throws for any other. */
function IntlField(expected: string, example: string, parse: (value: string) => unknown): PropertyDecorator {
  const rule = mustBe(`${expected} such as ${example}`);
  const validate = (value: unknown): boolean => {
    try {
      return typeof value === 'string' && Boolean(parse(value));
    } catch {
      return false;
    }
  };
  const normalise = (text: string) => text.trim();
  return applyDecorators(
    BaseField({ type: 'string', maxLength: 64, example }, rule, { optional: true }, { normalise }),
    MaxLength(64, rule),
    ValidateBy({ name: 'isKnownToIntl', validator: { validate } }, rule),
  );
}

export class UserSettingsInput {
  @EnumField(VISIBILITIES, { optional: true }) profile_visibility?: UserSettingsView['profile_visibility'];
  @IntlField('a language tag', 'pt-BR', (tag) => new Intl.Locale(tag)) language?: string;
  @IntlField('a time zone', 'Europe/Paris', (timeZone) => new Intl.DateTimeFormat('en', { timeZone }))
  timezone?: string;
  @EnumField(THEMES, { optional: true }) theme?: UserSettingsView['theme'];
  @BooleanField({ optional: true }) autoplay?: boolean;
}

export function withDefaults(chosen: Partial<UserSettingsView>): UserSettingsView {
  return { profile_visibility: 'public', language: 'en', timezone: 'UTC', theme: 'system', autoplay: true, ...chosen };
}
