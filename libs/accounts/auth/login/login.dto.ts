import { ApiProperty } from '@nestjs/swagger';
import { EmailField, LoginEmailField, NewPasswordField, UsernameField } from '#libs/accounts/users';
import { type SessionMode, SessionModeField } from '../sessions/tokens.dto.js';
import { ProofInput } from '../two-factor/two-factor.dto.js';

export class UsernameQuery {
  @UsernameField() username!: string;
}

export class RegisterInput extends UsernameQuery {
  @EmailField() email!: string;
  @NewPasswordField() password!: string;
  @SessionModeField() session?: SessionMode;
}

export class LoginInput extends ProofInput {
  @LoginEmailField() email!: string;
  @SessionModeField() session?: SessionMode;
}

export class AvailabilityView {
  @ApiProperty({ type: Boolean, example: true }) available!: boolean;
}
