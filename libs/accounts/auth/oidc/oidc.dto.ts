import { ApiProperty } from '@nestjs/swagger';
import { PasswordInput } from '#libs/accounts/users';
import { ApiId, ApiText, ApiTime, StringField } from '#libs/platform/http';
import { type SessionMode, SessionModeField } from '../sessions/tokens.dto.js';
import { CodesInput } from '../two-factor/two-factor.dto.js';
import type { OidcIdentity } from './oidc-identity.entity.js';
import { MAX_RETURN_TO_LENGTH } from './return-to.js';

function ReturnToField(): PropertyDecorator {
  return StringField({
    maxLength: MAX_RETURN_TO_LENGTH,
    example: 'https://app.example.com/signed-in',
    optional: true,
    description: "Where the browser goes afterwards, on this server's origin or one in CORS_ALLOWED_ORIGINS.",
  });
}

function ProviderField(example: string): PropertyDecorator {
  return StringField({ maxLength: 4096, example, optional: true, verbatim: true });
}

export class OidcStartQuery {
  @ReturnToField() return_to?: string;
}

export class OidcLinkInput extends PasswordInput {
  @ReturnToField() return_to?: string;
}

export class OidcCallbackQuery {
  @ProviderField('Y29kZS1leGFtcGxl') code?: string;
  @ProviderField('c3RhdGUtZXhhbXBsZQ') state?: string;
  @ProviderField('https://id.example.com') iss?: string;
  @ProviderField('access_denied') error?: string;
}

export class OidcLoginInput extends CodesInput {
  @SessionModeField() session?: SessionMode;
}

export class OidcStatusView {
  @ApiProperty({ type: Boolean, example: true }) enabled!: boolean;
}

export class OidcAuthorizationView {
  @ApiText('https://id.example.com/auth?client_id=veza', {
    description: 'Open it in the browser that got this answer.',
  })
  authorization_url!: string;
}

export class IdentityView {
  @ApiId() id!: string;
  @ApiText('https://id.example.com') issuer!: string;
  @ApiText('a81f3c', { description: "The provider's id for the user." }) subject!: string;
  @ApiText('buyer@example.com', { nullable: true, description: 'At the provider, when it was linked.' })
  email!: string | null;
  @ApiTime({ nullable: true }) last_login_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export class LinkedIdentityView {
  @ApiProperty({ type: IdentityView }) identity!: IdentityView;
}

export class IdentitiesView {
  @ApiProperty({ type: [IdentityView], description: 'At most one for each provider.' }) identities!: IdentityView[];

  @ApiProperty({ type: Boolean, example: true, description: 'An account made by single sign-on starts with none.' })
  has_password!: boolean;
}

export function toIdentityView({ id, issuer, subject, email, lastLoginAt, createdAt }: OidcIdentity): IdentityView {
  return { id, issuer, subject, email, last_login_at: lastLoginAt, created_at: createdAt };
}
