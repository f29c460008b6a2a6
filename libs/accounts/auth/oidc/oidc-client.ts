import { Injectable, Logger } from '@nestjs/common';
import type { ClientAuth, Configuration } from 'openid-client';
import { Settings } from '#libs/platform/config';
import { API_PREFIX, Problem } from '#libs/platform/http';
import { oidcProblem } from './oidc-errors.js';
import { type OidcProfile, toOidcProfile } from './oidc-profile.js';
import type { OidcCallbackQuery } from './oidc.dto.js';

/** A callback makes up to three requests, which have to fit in HANDLER_TIMEOUT's default. */
const TIMEOUT_SECONDS = 8;
const METADATA_LIFETIME = 300_000;
const OUTAGE_CODES = ['OAUTH_TIMEOUT', 'OAUTH_RESPONSE_IS_NOT_CONFORM', 'OAUTH_RESPONSE_IS_NOT_JSON'];

/** The secrets of one sign-in, which tie the provider's answer to the request. */
export interface OidcChecks {
  state: string;
  nonce: string;
  codeVerifier: string;
}

/** Talks to the identity provider. Neither the library nor the provider is touched before the first sign-in. */
@Injectable()
export class OidcClient {
  private readonly logger = new Logger(OidcClient.name);
  private readonly redirectUri: string;
  private discovered?: { configuration: Promise<Configuration>; until: number };

  constructor(private readonly settings: Settings) {
    this.redirectUri = `${settings.PUBLIC_URL}${API_PREFIX}/auth/oidc/callback`;
  }

  get isEnabled(): boolean {
    return this.settings.OIDC_ISSUER !== undefined;
  }

  async authorizationUrl({ state, nonce, codeVerifier }: OidcChecks, { forceLogin = false } = {}): Promise<string> {
    const configuration = await this.configuration();
    const openid = await import('openid-client');
    return openid.buildAuthorizationUrl(configuration, {
      redirect_uri: this.redirectUri,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(codeVerifier),
      code_challenge_method: 'S256',
      ...(forceLogin && { prompt: 'login' }),
    }).href;
  }

  /** Trades the code for the person's profile. The provider's tokens are not kept. */
  async redeem(query: OidcCallbackQuery, checks: OidcChecks): Promise<OidcProfile> {
    if (query.error !== undefined) throw oidcProblem('oidc_denied');
    const configuration = await this.configuration();
    const openid = await import('openid-client');
    const url = new URL(this.redirectUri);
    for (const name of ['code', 'state', 'iss'] as const) if (query[name]) url.searchParams.set(name, query[name]);
    try {
      const tokens = await openid.authorizationCodeGrant(configuration, url, {
        expectedState: checks.state,
        expectedNonce: checks.nonce,
        pkceCodeVerifier: checks.codeVerifier,
      });
      const claims = tokens.claims();
      if (!claims) throw oidcProblem('oidc_failed');
      const isComplete = claims.email !== undefined || !configuration.serverMetadata().userinfo_endpoint;
      const info = isComplete ? claims : await openid.fetchUserInfo(configuration, tokens.access_token, claims.sub);
      return toOidcProfile(claims.iss, info);
    } catch (error) {
      throw error instanceof Problem ? error : this.problemFor(error);
    }
  }

  private problemFor(err: unknown): Problem {
    const { code, error, status = 0 } = err as { code?: string; error?: string; status?: number };
    // `fetch` reports a network failure as a TypeError with no code.
    const isOutage = code === undefined ? err instanceof TypeError : OUTAGE_CODES.includes(code) || status >= 500;
    if (isOutage) return oidcProblem('oidc_unavailable', err);
    this.logger.warn({ err, oauth_error: error }, 'A single sign-on failed');
    return oidcProblem('oidc_failed');
  }

  private configuration(): Promise<Configuration> {
    const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: id, OIDC_CLIENT_SECRET: secret } = this.settings;
    if (!issuer || !id || !secret) throw oidcProblem('oidc_disabled');
    if (!this.discovered || this.discovered.until < Date.now()) {
      const configuration = this.discover(new URL(issuer), id, secret).catch((error: unknown) => {
        this.discovered = undefined;
        throw oidcProblem('oidc_unavailable', error);
      });
      this.discovered = { configuration, until: Date.now() + METADATA_LIFETIME };
    }
    return this.discovered.configuration;
  }

  private async discover(issuer: URL, clientId: string, secret: string): Promise<Configuration> {
    const openid = await import('openid-client');
    const authenticate: ClientAuth = (server, ...request) => {
      const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
      const method = takesPost ? openid.ClientSecretPost(secret) : openid.ClientSecretBasic(secret);
      method(server, ...request);
    };
    return openid.discovery(issuer, clientId, undefined, authenticate, {
      timeout: TIMEOUT_SECONDS,
      // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked only to stand out; OIDC_ISSUER takes http on loopback alone
      execute: issuer.protocol === 'http:' ? [openid.allowInsecureRequests] : [],
    });
  }
}
