import { Body, Controller, Delete, Get, Post, Query, Res } from '@nestjs/common';
import { ApiHeader, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route } from '#libs/platform/http';
import { MessageView } from '../message-view.dto.js';
import { RefreshInput, SessionView, toSessionView } from './session.dto.js';
import { SessionsService } from './sessions.service.js';
import { TokenDeliveryService } from './token-delivery.service.js';
import { TokensView } from './tokens.dto.js';

@ApiTags('Accounts')
@Controller('auth')
export class SessionsController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly tokenDelivery: TokenDeliveryService,
  ) {}

  @Post('refresh')
  @Access('open', { ignoresToken: true })
  @ApiHeader({ name: 'X-CSRF-Token', required: false, description: "In cookie mode, the session's `csrf_token`." })
  @Route({
    id: 'refresh',
    summary: 'Trade a refresh token for a new pair',
    description: 'The old token still works for REFRESH_GRACE_PERIOD. Using it after that ends the session.',
    returns: TokensView,
    errors: {
      401: { invalid_refresh_token: 'The token is unknown, expired or used up.' },
      403: { csrf_failed: 'The cookie came without its `X-CSRF-Token`.' },
    },
  })
  refresh(@Body() input: RefreshInput, @Res({ passthrough: true }) response: Response): Promise<TokensView> {
    return this.tokenDelivery.refresh(input.refresh_token, response.req, response);
  }

  @Post('logout')
  @SessionOnly()
  @Access('user')
  @Route({ id: 'logout', summary: 'End this session', returns: MessageView })
  async logout(@CurrentCaller() caller: Caller, @Res({ passthrough: true }) response: Response): Promise<MessageView> {
    await this.sessions.logout(caller);
    this.tokenDelivery.clearCookies(response);
    return { message: 'You are signed out.' };
  }

  @Get('sessions')
  @SessionOnly()
  @Access('user')
  @Route({ id: 'listSessions', summary: 'List your sessions', returns: paged('sessions', SessionView) })
  async list(
    @CurrentCaller() caller: Caller,
    @Query() query: PageQuery,
  ): Promise<{ sessions: SessionView[]; next_cursor: string | null }> {
    const { rows, nextCursor } = await this.sessions.list(caller, query);
    return { sessions: rows.map((session) => toSessionView(session, caller.sessionId)), next_cursor: nextCursor };
  }

  @Delete('sessions')
  @SessionOnly()
  @Access('user')
  @Route({ id: 'endOtherSessions', summary: 'End all your sessions but this one', status: 204 })
  endOthers(@CurrentCaller() caller: Caller): Promise<void> {
    return this.sessions.endOthers(caller);
  }

  @Delete('sessions/:id')
  @SessionOnly()
  @Access('user')
  @Route({ id: 'endSession', summary: 'End one of your sessions', status: 204 })
  end(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.sessions.end(caller, id);
  }
}
