import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { parseCookie } from 'cookie';
import type { CookieOptions, Request, Response } from 'express';
import { AccessTokenService } from '#libs/accounts/access';
import { toAccountView } from '#libs/accounts/users';
import { deriveKey, isSameSecret, Settings } from '#libs/platform/config';
import { API_PREFIX, Problem } from '#libs/platform/http';
import { type Grant, GrantsService } from './grants.service.js';
import { needsSecureCookies } from './secure-cookies.js';
import { sharedDomains } from './shared-domains.js';
import type { SessionMode, TokensView } from './tokens.dto.js';

const REFRESH_COOKIE = 'veza_refresh';
const CSRF_COOKIE = 'veza_csrf';

/** Puts tokens in the response body. In cookie mode, for browsers, the refresh token goes in an HttpOnly cookie. */
@Injectable()
export class TokenDeliveryService {
  private readonly csrfKey: Buffer;
  private readonly csrfCookies: CookieOptions[];
  private readonly refreshCookie: CookieOptions;

  constructor(
    private readonly accessTokens: AccessTokenService,
    private readonly grants: GrantsService,
    private readonly settings: Settings,
  ) {
    this.csrfKey = deriveKey(settings, 'csrf token');
    const sameSite = settings.SESSION_COOKIE_SAME_SITE;
    const base = new URL(settings.PUBLIC_URL + API_PREFIX);
    const secure = needsSecureCookies(settings);
    const cookie = { sameSite, secure, path: '/', maxAge: settings.REFRESH_TOKEN_LIFETIME };
    // A page on a sibling host must read this cookie after a reload. Other siblings can read it too, but CORS keeps
    // them from sending it as a header. The refresh cookie stays with the API's host.
    const domains = sharedDomains(settings.PUBLIC_URL, settings.CORS_ALLOWED_ORIGINS);
    this.csrfCookies = [cookie, ...domains.map((domain) => ({ ...cookie, domain }))];
    this.refreshCookie = { ...cookie, httpOnly: true, path: `${base.pathname}/auth` };
  }

  deliver({ user, sessionId, refreshToken }: Grant, mode: SessionMode | undefined, response: Response): TokensView {
    response.setHeader('Cache-Control', 'no-store');
    const view = {
      user: toAccountView(user),
      access_token: this.accessTokens.sign(user, sessionId),
      expires_in: this.accessTokens.lifetimeSeconds,
    };
    if (mode !== 'cookie') return { ...view, refresh_token: refreshToken };
    const csrfToken = this.csrfTokenOf(sessionId);
    response.cookie(REFRESH_COOKIE, refreshToken, this.refreshCookie);
    for (const options of this.csrfCookies) response.cookie(CSRF_COOKIE, csrfToken, options);
    return { ...view, csrf_token: csrfToken };
  }

  /** Returns the new refresh token in the body or in the cookie, whichever carried the old one. */
  async refresh(bodyToken: string | undefined, request: Request, response: Response): Promise<TokensView> {
    if (bodyToken !== undefined) return this.deliver(await this.grants.refresh(bodyToken), 'token', response);
    const cookieToken = parseCookie(request.headers.cookie ?? '')[REFRESH_COOKIE];
    if (!cookieToken)
      throw Problem.invalid({ field: 'refresh_token', message: 'is required without a session cookie' });
    const grant = await this.grants.refresh(cookieToken, (sessionId) => this.checkCsrf(request, sessionId));
    return this.deliver(grant, 'cookie', response);
  }

  clearCookies(response: Response): void {
    response.clearCookie(REFRESH_COOKIE, this.refreshCookie);
    for (const options of this.csrfCookies) response.clearCookie(CSRF_COOKIE, options);
  }

  /** Bound to the session, so that a cookie planted from a sibling domain cannot supply a matching pair. */
  private csrfTokenOf(sessionId: string): string {
    return createHmac('sha256', this.csrfKey).update(sessionId).digest('base64url');
  }

  private checkCsrf(request: Request, sessionId: string): void {
    if (this.settings.CSRF_DISABLED) return;
    if (isSameSecret(request.get('X-CSRF-Token') ?? '', this.csrfTokenOf(sessionId))) return;
    throw new Problem(403, 'csrf_failed', "Send this session's csrf_token in the X-CSRF-Token header.");
  }
}
