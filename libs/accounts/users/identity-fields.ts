import { applyDecorators } from '@nestjs/common';
import { IsEmail, Matches } from 'class-validator';
import { type FieldOptions, StringField } from '#libs/platform/http';

const EMAIL = { maxLength: 254, example: 'buyer@example.com' };
const PASSWORD = { example: 'correct horse battery', verbatim: true };

export function EmailField(): PropertyDecorator {
  const message = 'must be an email address such as name@example.com';
  return applyDecorators(
    StringField({ ...EMAIL, format: 'email', message }),
    // Quoted local parts are legal, but can carry commas and line breaks into a mail header.
    Matches(/^[^"\s\p{C}]*$/u, { message }),
    IsEmail({}, { message }),
  );
}

/** Accepts any text, so that a malformed address and an unknown one get the same response. */
export function LoginEmailField(): PropertyDecorator {
  return StringField(EMAIL);
}

export function UsernameField(options?: FieldOptions): PropertyDecorator {
  return StringField({
    minLength: 3,
    maxLength: 30,
    example: 'night_owl',
    pattern: {
      matches: /^(?!.*\p{Default_Ignorable_Code_Point})[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]*$/u,
      expected: 'made of letters, digits and _, with . and - allowed after the first',
    },
    ...options,
  });
}

export function NewPasswordField(): PropertyDecorator {
  return StringField({ ...PASSWORD, minLength: 8, maxLength: 256 });
}

/** A password to verify. The rules for new passwords do not apply to it. */
export function CurrentPasswordField(): PropertyDecorator {
  return StringField({ ...PASSWORD, maxLength: 1024 });
}
