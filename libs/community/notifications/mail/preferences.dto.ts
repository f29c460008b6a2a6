import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiText, BooleanField, EnumField, NestedListField, StringField } from '#libs/platform/http';
import {
  isAlwaysMailed,
  KIND_RULES,
  type MailChoices,
  NOTIFICATION_KINDS,
  type NotificationKind,
  wantsMail,
} from '../notification-kinds.js';

export class PreferenceView {
  @ApiChoice(NOTIFICATION_KINDS) kind!: NotificationKind;
  @ApiText('Comments on your tracks') label!: string;
  @ApiProperty({ example: true, description: 'Whether it is also sent by mail.' }) email!: boolean;
  @ApiProperty({ example: false, description: 'Its mail cannot be switched off.' }) is_required!: boolean;
}

export class PreferencesView {
  @ApiProperty({ type: [PreferenceView] }) preferences!: PreferenceView[];
}

export class PreferenceInput {
  @EnumField(NOTIFICATION_KINDS) kind!: NotificationKind;
  @BooleanField() email!: boolean;
}

export class PreferencesInput {
  @NestedListField(PreferenceInput, { maxItems: 100 }) preferences!: PreferenceInput[];
}

export class UnsubscribeQuery {
  @StringField({ maxLength: 200, example: 'Zm9v', description: 'From the link in a mail.' }) token!: string;
}

export function toPreferencesView(choices: MailChoices = {}): PreferencesView {
  return {
    preferences: NOTIFICATION_KINDS.map((kind) => ({
      kind,
      label: KIND_RULES[kind].label,
      email: wantsMail(choices, kind),
      is_required: isAlwaysMailed(kind),
    })),
  };
}
