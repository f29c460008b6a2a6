import { ApiProperty } from '@nestjs/swagger';
import { EmailField, LoginEmailField, NewPasswordField, UsernameField } from '#libs/accounts/users';
import { EnumField } from '#libs/platform/http';
import { SESSION_MODES, type SessionMode } from '../sessions/tokens.dto.js';
import { ProofInput } from '../two-factor/two-factor.dto.js';

const SESSION = { optional: true, description: '`cookie` keeps the refresh token in an HttpOnly cookie.' };

export class UsernameQuery {
  @UsernameField() username!: string;
}

export class RegisterInput extends UsernameQuery {
  @EmailField() email!: string;
  @NewPasswordField() password!: string;
  @EnumField(SESSION_MODES, SESSION) session?: SessionMode;
}

export class LoginInput extends ProofInput {
  @LoginEmailField() email!: string;
  @EnumField(SESSION_MODES, SESSION) session?: SessionMode;
}

export class AvailabilityView {
  @ApiProperty({ type: Boolean, example: true }) available!: boolean;
}
