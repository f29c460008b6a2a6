import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

export function newToken(bytes = 32): string {
  return randomBytes(bytes).toString('base64url');
}

/** The hash that is stored in place of a token. Tokens are random, so a fast hash is enough. */
export function hashToken(token: string): Buffer {
  return createHash('sha256').update(token).digest();
}

/** Compares hashes in constant time, so timing reveals neither the secret nor its length. */
export function isSameSecret(offered: string, expected: string): boolean {
  return timingSafeEqual(hashToken(offered), hashToken(expected));
}
