import { createHmac, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { deriveKey, Settings } from '#libs/platform/config';

export type Grantee = { userId: string; sessionId: string } | { shareId: string };

const PURPOSES = ['stream', 'download'] as const;

export type GrantPurpose = (typeof PURPOSES)[number];

export interface Grant {
  grantee: Grantee;
  purpose: GrantPurpose;
  isExpired: boolean;
}

const LIFETIME_SECONDS = 3600;
/** Rounding the expiry keeps a URL the same for a while, so that a player that reloads its list is not restarted. */
const ROUNDING_SECONDS = 600;

/** Signs the `grant` in a track's links. It identifies the listener and the track; rights are checked on each request. */
@Injectable()
export class StreamGrantService {
  private readonly keys: Record<GrantPurpose, Buffer>;

  constructor(settings: Settings) {
    this.keys = { stream: deriveKey(settings, 'stream grants'), download: deriveKey(settings, 'download grants') };
  }

  sign(trackId: string, grantee: Grantee, durationSeconds: number, purpose: GrantPurpose = 'stream'): string {
    const end = Date.now() / 1000 + LIFETIME_SECONDS + durationSeconds;
    const who = 'shareId' in grantee ? grantee.shareId : `${grantee.userId}.${grantee.sessionId}`;
    const claims = `${Math.ceil(end / ROUNDING_SECONDS) * ROUNDING_SECONDS}.${who}`;
    return `${claims}.${this.signatureOf(trackId, claims, purpose)}`;
  }

  /** Returns undefined for a grant that is forged or made for another track. */
  read(trackId: string, grant: string): Grant | undefined {
    const cut = grant.lastIndexOf('.');
    const claims = grant.slice(0, cut);
    const given = Buffer.from(grant.slice(cut + 1));
    const purpose = PURPOSES.find((candidate) => {
      const expected = Buffer.from(this.signatureOf(trackId, claims, candidate));
      return given.length === expected.length && timingSafeEqual(given, expected);
    });
    const [expiry, id, sessionId] = claims.split('.');
    if (!purpose || id === undefined) return undefined;
    const grantee = sessionId === undefined ? { shareId: id } : { userId: id, sessionId };
    return { grantee, purpose, isExpired: Number(expiry) * 1000 <= Date.now() };
  }

  private signatureOf(trackId: string, claims: string, purpose: GrantPurpose): string {
    return createHmac('sha256', this.keys[purpose]).update(`${trackId}.${claims}`).digest('base64url');
  }
}
