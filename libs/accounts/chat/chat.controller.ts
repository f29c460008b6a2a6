import { Controller, Header, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, CurrentCaller, type SignedInAccount, SessionOnly } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { ChatTokenView } from './chat-token.dto.js';
import { ChatTokenService } from './chat-token.service.js';

@ApiTags('Accounts')
@Controller('chat')
@SessionOnly()
export class ChatController {
  constructor(private readonly chatTokens: ChatTokenService) {}

  @Post('token')
  @Access('user')
  @Header('Cache-Control', 'no-store')
  @Route({
    id: 'createChatToken',
    summary: 'Get a token for the chat server',
    description: 'Short-lived, with the audience `veza-chat`, and useless against this API.',
    returns: ChatTokenView,
  })
  issue(@CurrentCaller() account: SignedInAccount): ChatTokenView {
    return this.chatTokens.issue(account);
  }
}
