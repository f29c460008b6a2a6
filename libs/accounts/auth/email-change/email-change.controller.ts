import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { WRONG_PASSWORD } from '#libs/accounts/users';
import { Route } from '#libs/platform/http';
import { RateLimit } from '#libs/platform/rate-limits';
import { MailTokenInput } from '../credentials/credentials-input.dto.js';
import { INVALID_TOKEN } from '../mail/invalid-link.error.js';
import { MessageView } from '../message-view.dto.js';
import { EmailChangeInput } from './email-change.dto.js';
import { EmailChangeService } from './email-change.service.js';

@ApiTags('Accounts')
@Controller('auth/email')
export class EmailChangeController {
  constructor(private readonly emailChange: EmailChangeService) {}

  @Post('change')
  @Access('user')
  @SessionOnly()
  @RateLimit('mail')
  @Route({
    id: 'changeEmail',
    summary: 'Ask to change your email address',
    description:
      'Mails a link to the new address and a notice to the old one. The answer is the same whether or not the new address has an account.',
    returns: MessageView,
    errors: { 403: WRONG_PASSWORD },
  })
  async request(@CurrentCaller() caller: Caller, @Body() input: EmailChangeInput): Promise<MessageView> {
    await this.emailChange.request(caller, input);
    return { message: 'A message is on its way to the new address. Yours stays as it is until you confirm.' };
  }

  @Post('confirm')
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'confirmEmailChange',
    summary: 'Confirm a new email address',
    description: 'Links that were mailed to the old address stop working. Sessions go on.',
    returns: MessageView,
    errors: { ...INVALID_TOKEN, 409: { email_taken: 'Another account has taken the address meanwhile.' } },
  })
  async confirm(@Body() input: MailTokenInput): Promise<MessageView> {
    await this.emailChange.confirm(input.token);
    return { message: 'Your email address is changed. Sign in with it from now on.' };
  }
}
