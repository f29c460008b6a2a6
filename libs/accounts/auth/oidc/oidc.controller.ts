import { Body, Controller, Get, Header, Post, Query, Res } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { WRONG_PASSWORD } from '#libs/accounts/users';
import { Route, wrapped } from '#libs/platform/http';
import { RateLimit } from '#libs/platform/rate-limits';
import { ACCOUNT_SUSPENDED } from '../login/login.service.js';
import { REGISTRATION_ERRORS } from '../login/registration.service.js';
import { TokensView } from '../sessions/tokens.dto.js';
import { TWO_FACTOR_ERRORS } from '../two-factor/second-factor-verifier.js';
import { OidcClient } from './oidc-client.js';
import { oidcErrors } from './oidc-errors.js';
import { OidcFlowService } from './oidc-flow.service.js';
import { CODE_REQUIRED } from './oidc-login.service.js';
import {
  LinkedIdentityView,
  OidcAuthorizationView,
  OidcCallbackQuery,
  OidcLinkInput,
  OidcLoginInput,
  OidcStartQuery,
  OidcStatusView,
  toIdentityView,
} from './oidc.dto.js';

@ApiTags('Accounts')
@Controller('auth/oidc')
export class OidcController {
  constructor(
    private readonly client: OidcClient,
    private readonly flow: OidcFlowService,
  ) {}

  @Get()
  @Access('open', { ignoresToken: true })
  @Route({ id: 'getOidcStatus', summary: 'See whether single sign-on is on', returns: wrapped('oidc', OidcStatusView) })
  status(): { oidc: OidcStatusView } {
    return { oidc: { enabled: this.client.isEnabled } };
  }

  @Get('start')
  @Access('open', { ignoresToken: true })
  @Header('Cache-Control', 'no-store')
  @ApiResponse({ status: 302, description: 'To the identity provider.' })
  @Route({
    id: 'startOidcLogin',
    summary: 'Start to sign in at the identity provider',
    description: 'Sets a cookie and redirects. With `Accept: application/json` it returns the URL instead.',
    returns: OidcAuthorizationView,
    headers: { 302: ['Location'] },
    errors: oidcErrors(['oidc_disabled', 'oidc_unavailable']),
  })
  async start(@Query() query: OidcStartQuery, @Res() response: Response): Promise<void> {
    const url = await this.flow.start(response, query.return_to);
    if (response.req.accepts('html', 'json') === 'json') response.json({ authorization_url: url });
    else response.redirect(url);
  }

  @Post('link')
  @Access('user')
  @SessionOnly()
  @Header('Cache-Control', 'no-store')
  @Route({
    id: 'startOidcLink',
    summary: 'Start to link an identity to your account',
    description: 'Sets a cookie, so call it from the browser that then opens the URL.',
    returns: OidcAuthorizationView,
    errors: oidcErrors(['oidc_disabled', 'oidc_unavailable'], { 403: WRONG_PASSWORD }),
  })
  async link(
    @CurrentCaller() caller: Caller,
    @Body() input: OidcLinkInput,
    @Res({ passthrough: true }) response: Response,
  ): Promise<OidcAuthorizationView> {
    return { authorization_url: await this.flow.startLink(response, caller, input) };
  }

  @Get('callback')
  @Access('open', { ignoresToken: true })
  @Header('Cache-Control', 'no-store')
  @ApiResponse({ status: 201, description: 'The identity is linked.', type: LinkedIdentityView })
  @ApiResponse({ status: 302, description: "To `return_to`, with an error's code as `oidc_error`." })
  @Route({
    id: 'finishOidcFlow',
    summary: 'Where the identity provider sends the browser back',
    description: 'Without a `return_to` it signs in. With one it redirects, and the page calls POST /auth/oidc/login.',
    returns: TokensView,
    headers: { 302: ['Location'] },
    errors: oidcErrors(
      [
        'invalid_oidc_state',
        'oidc_denied',
        'oidc_failed',
        'oidc_email_required',
        'identity_taken',
        'identity_already_linked',
        'oidc_disabled',
        'oidc_unavailable',
      ],
      {
        401: { two_factor_required: CODE_REQUIRED, unauthorized: 'The session that started the link has ended.' },
        403: { ...ACCOUNT_SUSPENDED, ...REGISTRATION_ERRORS[403] },
        409: REGISTRATION_ERRORS[409],
      },
    ),
  })
  async callback(@Query() query: OidcCallbackQuery, @Res() response: Response): Promise<void> {
    const result = await this.flow.finish(response, query);
    if ('redirectTo' in result) response.redirect(result.redirectTo);
    else if ('linked' in result) response.status(201).json({ identity: toIdentityView(result.linked) });
    else response.json(result.tokens);
  }

  @Post('login')
  @Access('open', { ignoresToken: true })
  @RateLimit('login')
  @Route({
    id: 'loginWithOidc',
    summary: 'Finish a single sign-on',
    description: 'Takes the cookie that the callback set, once and within ten minutes.',
    returns: TokensView,
    errors: oidcErrors(['invalid_oidc_state'], {
      401: { ...TWO_FACTOR_ERRORS, two_factor_required: CODE_REQUIRED },
      403: ACCOUNT_SUSPENDED,
    }),
  })
  login(@Body() input: OidcLoginInput, @Res({ passthrough: true }) response: Response): Promise<TokensView> {
    return this.flow.login(response, input);
  }
}
