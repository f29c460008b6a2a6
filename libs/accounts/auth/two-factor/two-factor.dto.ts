import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Matches } from 'class-validator';
import { CurrentPasswordField } from '#libs/accounts/users';
import { ApiInteger, ApiText, BaseField, type FieldOptions, mustBe, StringField } from '#libs/platform/http';

function TotpCodeField(options?: FieldOptions): PropertyDecorator {
  const rule = mustBe('the six digits from the authenticator, as text');
  // Apps show the code in two halves.
  const normalise = (text: string) => text.normalize('NFKC').replace(/\s/g, '');
  return applyDecorators(
    BaseField({ type: 'string', example: '492039' }, rule, options, { normalise }),
    Matches(/^\d{6}$/, rule),
  );
}

const EXAMPLE_RECOVERY_CODE = '7hq2-m9xd-4tbe-k0vw';

/** One of the two codes, where two-factor login is on. */
export class CodesInput {
  @TotpCodeField({ optional: true, description: 'With two-factor login on.' }) totp_code?: string;

  @StringField({
    maxLength: 64,
    example: EXAMPLE_RECOVERY_CODE,
    optional: true,
    description: 'In place of `totp_code`.',
  })
  recovery_code?: string;
}

export class ProofInput extends CodesInput {
  @CurrentPasswordField() password!: string;
}

export class TotpInput {
  @TotpCodeField() totp_code!: string;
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
