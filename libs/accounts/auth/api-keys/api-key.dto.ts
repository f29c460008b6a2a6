import { ApiProperty } from '@nestjs/swagger';
import { API_KEY_SCOPES, type ApiKey, type ApiKeyScope } from '#libs/accounts/access';
import { ApiId, ApiText, ApiTime, EnumField, StringField } from '#libs/platform/http';

export class ApiKeyInput {
  @StringField({ maxLength: 100, example: 'Backup script' }) name!: string;

  @EnumField(API_KEY_SCOPES, {
    each: { minItems: 1, maxItems: API_KEY_SCOPES.length },
    description: '`read` allows GET and HEAD, `write` every method, and `subsonic` the OpenSubsonic API.',
  })
  scopes!: ApiKeyScope[];
}

export class ApiKeyView {
  @ApiId() id!: string;
  @ApiText('Backup script') name!: string;
  @ApiProperty({ type: String, enum: [...API_KEY_SCOPES], isArray: true, example: ['read'] }) scopes!: ApiKeyScope[];
  @ApiTime({ nullable: true, description: 'Up to five minutes behind.' }) last_used_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export class NewApiKeyView extends ApiKeyView {
  @ApiText('veza_example', { description: 'Shown once. Send it as `Authorization: Bearer <secret>`.' }) secret!: string;
}

export function toApiKeyView(key: ApiKey): ApiKeyView {
  return { id: key.id, name: key.name, scopes: key.scopes, last_used_at: key.lastUsedAt, created_at: key.createdAt };
}
