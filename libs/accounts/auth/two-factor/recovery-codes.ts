import { randomInt } from 'node:crypto';
import { hashToken } from '#libs/platform/config';

const CODE_COUNT = 10;
/** Crockford's base 32. Sixteen of these make 80 bits, too many to guess from a fast hash. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';

function repeat(count: number, make: () => string): string[] {
  return Array.from({ length: count }, make);
}

export function newRecoveryCodes(): string[] {
  const group = (): string => repeat(4, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('');
  return repeat(CODE_COUNT, () => repeat(4, group).join('-'));
}

/** Ignores case, separators and look-alike characters, since people copy these codes from paper. */
export function hashRecoveryCode(code: string): string {
  const plain = code.toLowerCase().replace(/[\s-]/g, '').replaceAll('o', '0').replace(/[il]/g, '1');
  return hashToken(plain).toString('hex');
}
