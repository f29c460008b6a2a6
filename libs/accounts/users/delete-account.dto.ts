import { BooleanField } from '#libs/platform/http';
import { PasswordInput } from './password-input.dto.js';

export class DeleteAccountInput extends PasswordInput {
  @BooleanField({
    optional: true,
    description: 'Gives up money that is owed to you and cannot be sent, which otherwise blocks the deletion.',
  })
  forfeit_balance?: boolean;
}
