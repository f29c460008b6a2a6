import { ApiProperty } from '@nestjs/swagger';
import { TYPED_PASSWORD } from '#libs/accounts/users';
import { ApiInteger, ApiText, Field, type Kind, text } from '#libs/platform/http';

const TOTP_CODE: Kind = {
  schema: { type: 'string', example: '492039' },
  expected: 'the six digits from the authenticator, as text',
  accepts: (value) => typeof value === 'string' && /^\d{6}$/.test(value),
  // Apps show the code in two halves.
  normalise: (value) => value.normalize('NFKC').replace(/\s/g, ''),
};

const EXAMPLE_RECOVERY_CODE = '7hq2-m9xd-4tbe-k0vw';

/** The password and, where two-factor login is on, one of the two codes. */
export class ProofInput {
  @Field(TYPED_PASSWORD) password!: string;
  @Field(TOTP_CODE, { optional: true, description: 'With two-factor login on.' }) totp_code?: string;

  @Field(text({ max: 64, example: EXAMPLE_RECOVERY_CODE }), { optional: true, description: 'In place of `totp_code`.' })
  recovery_code?: string;
}

export class TotpInput {
  @Field(TOTP_CODE) totp_code!: string;
}

export class TwoFactorView {
  @ApiProperty({ type: Boolean, example: true }) enabled!: boolean;
  @ApiInteger(10) recovery_codes_left!: number;
}

export class EnrolmentView {
  @ApiText('JBSWY3DPEHPK3PXP', { description: 'Base 32, to type into an authenticator.' }) secret!: string;

  @ApiText('otpauth://totp/Veza:buyer%40example.com?secret=JBSWY3DPEHPK3PXP', { description: 'To show as a QR code.' })
  otpauth_url!: string;
}

export class RecoveryCodesView {
  @ApiProperty({ type: [String], example: [EXAMPLE_RECOVERY_CODE], description: 'Shown once; each works once.' })
  recovery_codes!: string[];
}
