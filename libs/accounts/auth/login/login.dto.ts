import { ApiProperty } from '@nestjs/swagger';
import { EMAIL, NEW_PASSWORD, TYPED_EMAIL, USERNAME } from '#libs/accounts/users';
import { Field, oneOf } from '#libs/platform/http';
import { SESSION_MODES, type SessionMode } from '../sessions/token-delivery.service.js';
import { ProofInput } from '../two-factor/two-factor.dto.js';

const SESSION = { optional: true, description: '`cookie` keeps the refresh token in an HttpOnly cookie.' };

export class UsernameQuery {
  @Field(USERNAME) username!: string;
}

export class RegisterInput extends UsernameQuery {
  @Field(EMAIL) email!: string;
  @Field(NEW_PASSWORD) password!: string;
  @Field(oneOf(SESSION_MODES), SESSION) session?: SessionMode;
}

export class LoginInput extends ProofInput {
  @Field(TYPED_EMAIL) email!: string;
  @Field(oneOf(SESSION_MODES), SESSION) session?: SessionMode;
}

export class AvailabilityView {
  @ApiProperty({ type: Boolean, example: true }) available!: boolean;
}
