import { createHmac, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { deriveKey, Settings } from '#libs/platform/config';

export type Grantee = { userId: string; sessionId: string } | { shareId: string };

const LIFETIME_SECONDS = 3600;
/** Rounding the expiry keeps a URL the same for a while, so that a player that reloads its list is not restarted. */
const ROUNDING_SECONDS = 600;

/** Signs the `grant` in stream URLs. It identifies the listener and the track; rights are checked on each request. */
@Injectable()
export class StreamGrantService {
  private readonly key: Buffer;

  constructor(settings: Settings) {
    this.key = deriveKey(settings, 'stream grants');
  }

  sign(trackId: string, grantee: Grantee, durationSeconds: number): string {
    const end = Date.now() / 1000 + LIFETIME_SECONDS + durationSeconds;
    const who = 'shareId' in grantee ? grantee.shareId : `${grantee.userId}.${grantee.sessionId}`;
    const claims = `${Math.ceil(end / ROUNDING_SECONDS) * ROUNDING_SECONDS}.${who}`;
    return `${claims}.${this.signatureOf(trackId, claims)}`;
  }

  /** Returns undefined for a grant that is forged, expired or made for another track. */
  verify(trackId: string, grant: string): Grantee | undefined {
    const cut = grant.lastIndexOf('.');
    const claims = grant.slice(0, cut);
    const given = Buffer.from(grant.slice(cut + 1));
    const expected = Buffer.from(this.signatureOf(trackId, claims));
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
    const [expiry, id, sessionId] = claims.split('.');
    if (id === undefined || Number(expiry) * 1000 <= Date.now()) return undefined;
    return sessionId === undefined ? { shareId: id } : { userId: id, sessionId };
  }

  private signatureOf(trackId: string, claims: string): string {
    return createHmac('sha256', this.key).update(`${trackId}.${claims}`).digest('base64url');
  }
}
