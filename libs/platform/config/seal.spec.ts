import { randomBytes } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { seal, unseal } from './seal.js';

test('a sealed secret opens only with its key and its context', () => {
  const [key, secret] = [randomBytes(32), randomBytes(20)];
  const sealed = seal(key, secret, 'one user');
  expect(sealed.includes(secret)).toBe(false);
  expect(unseal(key, sealed, 'one user')).toEqual(secret);
  expect(unseal(key, sealed, 'another user')).toBeUndefined();
  expect(unseal(randomBytes(32), sealed, 'one user')).toBeUndefined();
});
