import 'reflect-metadata';
import { expect, test } from '@jest/globals';
import type { Transaction } from '#libs/platform/database';
import { type PersonalDataPart, PersonalDataRegistry } from './personal-data-registry.js';

const tx = {} as Transaction;

test.each<PersonalDataPart['name'][]>([
  ['tracks', 'products', 'refund_reasons', 'playlists'],
  ['playlists', 'refund_reasons', 'products', 'tracks'],
  ['products', 'playlists', 'tracks', 'refund_reasons'],
])('parts are erased and exported in one order when registered as %s, %s, %s, %s', async (...names) => {
  const registry = new PersonalDataRegistry();
  const erased: string[] = [];
  for (const name of names) {
    registry.register({
      name,
      export: () => Promise.resolve([]),
      erase: () => Promise.resolve(void erased.push(name)),
    });
  }

  await registry.erase(tx, 'user');
  expect(erased).toEqual(['playlists', 'refund_reasons', 'products', 'tracks']);
  expect(Object.keys(await registry.export(tx, 'user'))).toEqual(['tracks', 'products', 'refund_reasons', 'playlists']);
});
