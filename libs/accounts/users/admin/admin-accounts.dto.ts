import { EmailField, NewPasswordField, UsernameField } from '../identity-fields.js';

export class AdminInput {
  @EmailField() email!: string;
  @NewPasswordField() password!: string;
  @UsernameField({ optional: true }) username?: string;
}
