import { Injectable } from '@nestjs/common';
import { parseCookie } from 'cookie';
import type { CookieOptions, Response } from 'express';
import type { Caller } from '#libs/accounts/access';
import { deriveKey, seal, Settings, unseal } from '#libs/platform/config';
import { needsSecureCookies } from '../sessions/secure-cookies.js';
import type { OidcChecks } from './oidc-client.js';

const LIFETIME = 600_000;
/** `unseal` throws on less than a nonce and a tag. */
const MIN_SEALED_BYTES = 28;

/** A visit to the identity provider. */
export interface OidcFlow extends OidcChecks {
  returnTo?: string;
  /** Set when a signed-in user links an identity. */
  linkTo?: Pick<Caller, 'id' | 'sessionId'>;
}

/** The provider has vouched for a user, who has no session yet. */
export interface PendingLogin {
  userId: string;
  identityId: string;
  /** As they were then. A login changes the first, so it works once; a reset or a suspension changes the second. */
  lastLoginAt?: number;
  tokenVersion: number;
}

interface Contents {
  veza_oidc_flow: OidcFlow;
  veza_oidc_login: PendingLogin;
}

/** Keeps a sign-in's state in encrypted cookies, which ties it to one browser and to no replica. */
@Injectable()
export class OidcCookies {
  private readonly key: Buffer;
  private readonly options: CookieOptions;
  private readonly prefix: string;

  constructor(settings: Settings) {
    this.key = deriveKey(settings, 'single sign-on cookies');
    const secure = needsSecureCookies(settings);
    // A strict cookie would not come back with the provider's redirect.
    const sameSite = settings.SESSION_COOKIE_SAME_SITE === 'none' ? 'none' : 'lax';
    this.options = { httpOnly: true, secure, sameSite, path: '/', maxAge: LIFETIME };
    // Keeps a sibling host from planting a sign-in of its own.
    this.prefix = secure ? '__Host-' : '';
  }

  write<Name extends keyof Contents>(response: Response, name: Name, content: Contents[Name]): void {
    const json = JSON.stringify({ content, expiresAt: Date.now() + LIFETIME });
    response.cookie(this.prefix + name, seal(this.key, Buffer.from(json), name).toString('base64url'), this.options);
  }

  /** Undefined for a cookie that is missing, forged or expired. */
  read<Name extends keyof Contents>({ req }: Response, name: Name): Contents[Name] | undefined {
    const sealed = Buffer.from(parseCookie(req.headers.cookie ?? '')[this.prefix + name] ?? '', 'base64url');
    const json = sealed.length < MIN_SEALED_BYTES ? undefined : unseal(this.key, sealed, name);
    if (!json) return undefined;
    const { content, expiresAt } = JSON.parse(json.toString()) as { content: Contents[Name]; expiresAt: number };
    return expiresAt > Date.now() ? content : undefined;
  }

  clear(response: Response, name: keyof Contents): void {
    response.clearCookie(this.prefix + name, this.options);
  }
}
