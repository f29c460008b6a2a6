import { createHmac, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { deriveKey, Settings } from '#libs/platform/config';
import { API_PREFIX, Problem } from '#libs/platform/http';
import type { Caller } from './caller.js';
import { CallersRepository } from './callers.repository.js';
import { InvalidTokenError } from './invalid-token.error.js';

const LIFETIME = 3_600_000;
/** Keeps a link the same for a while, so that a list which has not changed reads the same. */
const ROUNDING = 600_000;

export const PAGE_LINK_ERRORS = {
  403: { forbidden: 'The link is wrong or has expired, or the session that asked for it has ended.' },
};

/** Links to private pages, which a browser opens with no headers. A grant stands in for one caller on one path. */
@Injectable()
export class PageLinksService {
  private readonly key: Buffer;

  constructor(
    private readonly settings: Settings,
    private readonly callers: CallersRepository,
  ) {
    this.key = deriveKey(settings, 'page grants');
  }

  /** `path` is under the API's prefix. */
  urlOf(path: string, { id, sessionId }: Caller): string {
    const expiry = Math.ceil((Date.now() + LIFETIME) / ROUNDING) * ROUNDING;
    return `${this.settings.PUBLIC_URL}${API_PREFIX}${path}?grant=${this.sign(path, `${expiry}.${id}.${sessionId}`)}`;
  }

  /** Who asks for the page, by their token or else by the grant. Their rights are still to be checked. */
  async readerOf(path: string, caller: Caller | undefined, grant: string | undefined): Promise<Caller> {
    if (caller) return caller;
    if (!grant) throw new InvalidTokenError('missing');
    const [expiry = '', userId = '', sessionId = ''] = grant.split('.');
    const [given, expected] = [Buffer.from(grant), Buffer.from(this.sign(path, `${expiry}.${userId}.${sessionId}`))];
    const isValid = given.length === expected.length && timingSafeEqual(given, expected) && Number(expiry) > Date.now();
    const reader = isValid && (await this.callers.find(userId, sessionId));
    if (!reader) throw Problem.forbidden('This link is incomplete or has expired. Ask for a new one.');
    return reader;
  }

  private sign(path: string, claims: string): string {
    return `${claims}.${createHmac('sha256', this.key).update(`${path} ${claims}`).digest('base64url')}`;
  }
}
