import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { WRONG_PASSWORD } from '#libs/accounts/users';
import { Route } from '#libs/platform/http';
import { RateLimit } from '#libs/platform/rate-limits';
import { AccountMailService } from '../mail/account-mail.service.js';
import { INVALID_TOKEN } from '../mail/invalid-link.error.js';
import { MessageView } from '../message-view.dto.js';
import { EmailInput, MailTokenInput, PasswordChangeInput, PasswordResetInput } from './credentials-input.dto.js';
import { CredentialsService } from './credentials.service.js';

const SAME_RESPONSE = 'The answer is the same whether or not the address has an account.';

@ApiTags('Accounts')
@Controller('auth')
export class CredentialsController {
  constructor(
    private readonly credentials: CredentialsService,
    private readonly accountMail: AccountMailService,
  ) {}

  @Post('verify-email')
  @Access('open', { ignoresToken: true })
  @Route({ id: 'verifyEmail', summary: 'Verify an email address', returns: MessageView, errors: INVALID_TOKEN })
  async verifyEmail(@Body() input: MailTokenInput): Promise<MessageView> {
    await this.credentials.verifyEmail(input.token);
    return { message: 'Your email address is verified.' };
  }

  @Post('resend-verification')
  @Access('open', { ignoresToken: true })
  @RateLimit('mail')
  @Route({
    id: 'resendVerification',
    summary: 'Send the verification link again',
    description: SAME_RESPONSE,
    returns: MessageView,
  })
  async resendVerification(@Body() input: EmailInput): Promise<MessageView> {
    await this.accountMail.request('verify_email', input.email);
    return { message: 'If that address has an unverified account, a link is on its way.' };
  }

  @Post('password/reset-request')
  @Access('open', { ignoresToken: true })
  @RateLimit('mail')
  @Route({
    id: 'requestPasswordReset',
    summary: 'Send a password reset link',
    description: SAME_RESPONSE,
    returns: MessageView,
  })
  async requestReset(@Body() input: EmailInput): Promise<MessageView> {
    await this.accountMail.request('reset_password', input.email);
    return { message: 'If that address has an account, a link is on its way.' };
  }

  @Post('password/reset')
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'resetPassword',
    summary: 'Set a new password with a reset token',
    description: 'Ends every session and revokes every API key. Two-factor login stays on.',
    returns: MessageView,
    errors: INVALID_TOKEN,
  })
  async reset(@Body() input: PasswordResetInput): Promise<MessageView> {
    await this.credentials.resetPassword(input);
    return { message: 'Your password is set. Sign in with it.' };
  }

  @Post('password/change')
  @SessionOnly()
  @Access('user')
  @Route({
    id: 'changePassword',
    summary: 'Change your password',
    description: 'Ends every session but this one, and revokes your API keys unless you keep them.',
    returns: MessageView,
    errors: { 403: WRONG_PASSWORD },
  })
  async change(@CurrentCaller() caller: Caller, @Body() input: PasswordChangeInput): Promise<MessageView> {
    await this.credentials.changePassword(caller, input);
    return { message: 'Your password is changed, and your other sessions have ended.' };
  }
}
