import { CurrentPasswordField } from './identity-fields.js';

export class PasswordInput {
  @CurrentPasswordField() password!: string;
}
