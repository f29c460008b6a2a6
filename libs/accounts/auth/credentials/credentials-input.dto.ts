import { CurrentPasswordField, EmailField, NewPasswordField } from '#libs/accounts/users';
import { BooleanField } from '#libs/platform/http';
import { TokenField } from '../token-field.js';

export class EmailInput {
  @EmailField() email!: string;
}

export class MailTokenInput {
  @TokenField({ description: 'From the link in the mail.' }) token!: string;
}

export class PasswordResetInput extends MailTokenInput {
  @NewPasswordField() password!: string;
}

export class PasswordChangeInput {
  @CurrentPasswordField() current_password!: string;
  @NewPasswordField() new_password!: string;

  @BooleanField({ optional: true, description: 'Otherwise they are revoked, since an intruder may have made one.' })
  keep_api_keys?: boolean;
}
