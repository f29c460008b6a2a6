import { Injectable, Logger } from '@nestjs/common';
import type { Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import { PasswordConfirmationService } from '#libs/accounts/users';
import { isSameSecret, newToken, Settings } from '#libs/platform/config';
import { Problem } from '#libs/platform/http';
import { TokenDeliveryService } from '../sessions/token-delivery.service.js';
import type { TokensView } from '../sessions/tokens.dto.js';
import { IdentitiesService } from './identities.service.js';
import { OidcClient } from './oidc-client.js';
import { OidcCookies, type OidcFlow, type PendingLogin } from './oidc-cookies.js';
import { oidcProblem } from './oidc-errors.js';
import type { OidcIdentity } from './oidc-identity.entity.js';
import { OidcLoginService } from './oidc-login.service.js';
import type { OidcCallbackQuery, OidcLinkInput, OidcLoginInput } from './oidc.dto.js';
import { resolveReturnTo } from './return-to.js';

type Verified = { linked: OidcIdentity } | { pending: PendingLogin };

export type CallbackResult = { redirectTo: string } | { linked: OidcIdentity } | { tokens: TokensView };

/** Takes a browser to the identity provider and back. */
@Injectable()
export class OidcFlowService {
  private readonly logger = new Logger(OidcFlowService.name);

  constructor(
    private readonly settings: Settings,
    private readonly client: OidcClient,
    private readonly cookies: OidcCookies,
    private readonly oidcLogin: OidcLoginService,
    private readonly identities: IdentitiesService,
    private readonly passwordConfirmation: PasswordConfirmationService,
    private readonly tokenDelivery: TokenDeliveryService,
  ) {}

  /** Returns the provider's URL. */
  async start(response: Response, returnTo?: string, linkTo?: OidcFlow['linkTo']): Promise<string> {
    const flow: OidcFlow = {
      state: newToken(),
      nonce: newToken(),
      codeVerifier: newToken(),
      returnTo: returnTo && resolveReturnTo(returnTo, this.settings),
      linkTo,
    };
    // On a shared computer, the provider's session may be someone else's.
    const url = await this.client.authorizationUrl(flow, { forceLogin: linkTo !== undefined });
    this.cookies.write(response, 'veza_oidc_flow', flow);
    return url;
  }

  async startLink(response: Response, caller: Caller, input: OidcLinkInput): Promise<string> {
    await this.passwordConfirmation.confirm(caller, input.password);
    return this.start(response, input.return_to, { id: caller.id, sessionId: caller.sessionId });
  }

  async finish(response: Response, query: OidcCallbackQuery): Promise<CallbackResult> {
    const flow = this.cookies.read(response, 'veza_oidc_flow');
    if (!flow || !isSameSecret(query.state ?? '', flow.state)) throw oidcProblem('invalid_oidc_state');
    this.cookies.clear(response, 'veza_oidc_flow');
    if (flow.returnTo) return { redirectTo: await this.verifyForApp(response, query, flow, new URL(flow.returnTo)) };
    const verified = await this.verify(response, query, flow);
    return 'linked' in verified ? verified : { tokens: await this.login(response, {}, verified.pending) };
  }

  async login(
    response: Response,
    input: OidcLoginInput,
    pending = this.cookies.read(response, 'veza_oidc_login'),
  ): Promise<TokensView> {
    if (!pending) throw oidcProblem('invalid_oidc_state');
    const grant = await this.oidcLogin.login(pending, input, response.req.get('User-Agent'));
    this.cookies.clear(response, 'veza_oidc_login');
    return this.tokenDelivery.deliver(grant, input.session, response);
  }

  private async verify(response: Response, query: OidcCallbackQuery, flow: OidcFlow): Promise<Verified> {
    const profile = await this.client.redeem(query, flow);
    if (flow.linkTo) return { linked: await this.identities.link(flow.linkTo, profile) };
    const pending = await this.oidcLogin.identify(profile);
    this.cookies.write(response, 'veza_oidc_login', pending);
    return { pending };
  }

  /** Returns the app's URL, with the code of any error, so that the user is not left looking at JSON. */
  private async verifyForApp(response: Response, query: OidcCallbackQuery, flow: OidcFlow, app: URL): Promise<string> {
    // An app that returns to its current page may still have the last attempt's error there.
    if (app.searchParams.has('oidc_error')) app.searchParams.delete('oidc_error');
    try {
      await this.verify(response, query, flow);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error.status >= 500) this.logger.warn({ err: error.cause, code: error.code }, error.detail);
      app.searchParams.set('oidc_error', error.code);
    }
    return app.href;
  }
}
