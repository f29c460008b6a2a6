import { EmailField, PasswordInput } from '#libs/accounts/users';

export class EmailChangeInput extends PasswordInput {
  @EmailField() email!: string;
}
