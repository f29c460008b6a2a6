import { EMAIL, NEW_PASSWORD, TYPED_PASSWORD } from '#libs/accounts/users';
import { Field } from '#libs/platform/http';
import { TOKEN } from '../token-field.js';

export class EmailInput {
  @Field(EMAIL) email!: string;
}

export class MailTokenInput {
  @Field(TOKEN, { description: 'From the link in the mail.' }) token!: string;
}

export class PasswordResetInput extends MailTokenInput {
  @Field(NEW_PASSWORD) password!: string;
}

export class PasswordChangeInput {
  @Field(TYPED_PASSWORD) current_password!: string;
  @Field(NEW_PASSWORD) new_password!: string;
}
