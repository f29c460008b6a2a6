import { ApiProperty } from '@nestjs/swagger';
import { AccountView } from '#libs/accounts/users';
import { ApiInteger, ApiText, EnumField } from '#libs/platform/http';

const SESSION_MODES = ['token', 'cookie'] as const;
export type SessionMode = (typeof SESSION_MODES)[number];

export function SessionModeField(): PropertyDecorator {
  return EnumField(SESSION_MODES, {
    optional: true,
    description: '`cookie` keeps the refresh token in an HttpOnly cookie.',
  });
}

export class TokensView {
  @ApiProperty({ type: AccountView }) user!: AccountView;
  @ApiText('eyJhbGciOiJIUzI1NiJ9.e30.signature') access_token!: string;
  @ApiInteger(900, { description: 'Seconds until the access token expires.' }) expires_in!: number;
  @ApiText('Zk1xS2h0b3JkZXItZXhhbXBsZQ', { required: false, description: 'Left out in cookie mode.' })
  refresh_token?: string;
  @ApiText('Y3NyZi1leGFtcGxl', { required: false, description: 'Cookie mode only: send it as `X-CSRF-Token`.' })
  csrf_token?: string;
}
