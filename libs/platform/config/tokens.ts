import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

export function newToken(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** What is stored in a token's place. Tokens are random, so a fast hash is enough. */
export function hashToken(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}

/** Hashes have one length, so the time taken gives away neither the secret nor its length. */
export function isSameSecret(offered: string, expected: string): boolean {
  return timingSafeEqual(hashToken(offered), hashToken(expected));
}
