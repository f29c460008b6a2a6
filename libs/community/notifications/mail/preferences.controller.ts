import { Body, Controller, Get, Post, Put, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { HTML_PAGE, sendPrintablePage } from '#libs/platform/html';
import { Route } from '#libs/platform/http';
import { PreferencesInput, PreferencesView, UnsubscribeQuery } from './preferences.dto.js';
import { PreferencesService } from './preferences.service.js';
import { askToUnsubscribePage, unsubscribedPage } from './unsubscribe-pages.js';

const LINK_ERRORS = { 400: { invalid_link: 'The token is not from a mail, or its account has been deleted.' } };

@ApiTags('Notifications')
@Controller('notifications')
export class PreferencesController {
  constructor(private readonly preferences: PreferencesService) {}

  @Get('preferences')
  @Access('user')
  @Route({ id: 'getNotificationPreferences', summary: 'See which kinds are sent by mail', returns: PreferencesView })
  get(@CurrentCaller() caller: Caller): Promise<PreferencesView> {
    return this.preferences.get(caller);
  }

  @Put('preferences')
  @Access('user')
  @Route({
    id: 'updateNotificationPreferences',
    summary: 'Choose which kinds are sent by mail',
    description: 'Kinds that are left out stay as they are.',
    returns: PreferencesView,
  })
  update(@CurrentCaller() caller: Caller, @Body() input: PreferencesInput): Promise<PreferencesView> {
    return this.preferences.update(caller, input);
  }

  @Get('unsubscribe')
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'showUnsubscribePage',
    summary: 'The page that an unsubscribe link opens',
    description: 'Opening it changes nothing, because mail scanners follow links.',
    returns: HTML_PAGE,
    errors: LINK_ERRORS,
  })
  async showPage(@Query() { token }: UnsubscribeQuery, @Res() response: Response): Promise<void> {
    const { kind } = await this.preferences.subscriptionOf(token);
    sendPrintablePage(response, askToUnsubscribePage(kind), { hasForm: true });
  }

  @Post('unsubscribe')
  @Access('open', { ignoresToken: true })
  @Route({
    id: 'unsubscribe',
    summary: 'Switch off one kind of mail',
    description: 'The one click of RFC 8058. The body is ignored, and a repeat changes nothing.',
    body: 'raw',
    returns: HTML_PAGE,
    errors: LINK_ERRORS,
  })
  async unsubscribe(@Query() { token }: UnsubscribeQuery, @Res() response: Response): Promise<void> {
    const { kind } = await this.preferences.unsubscribe(token);
    sendPrintablePage(response, unsubscribedPage(kind));
  }
}
