import 'reflect-metadata';
import { expect, test } from '@jest/globals';
import { checkHistory, type EarlierRequest } from './request-history.js';

const declined: EarlierRequest = {
  itemIds: ['a'],
  status: 'declined',
  sellerId: 'seller',
  decidedBy: 'seller',
  createdAt: new Date(1000),
  escalatedAt: null,
  resolvedAt: new Date(6000),
};

test('asking again after the seller has declined is an appeal, with the time that the answer took', () => {
  expect(checkHistory(['a'], [declined])).toEqual({ isAppeal: true, pausedFor: 5000 });
});

test('one item gains no time from the request for another', () => {
  expect(checkHistory(['b'], [declined])).toEqual({ isAppeal: false, pausedFor: 0 });
  expect(checkHistory(['a', 'b'], [declined])).toEqual({ isAppeal: true, pausedFor: 0 });
});

test("an admin's decline is final for its items only", () => {
  const final = { ...declined, decidedBy: 'admin' };
  expect(() => checkHistory(['a', 'b'], [final])).toThrow('final');
  expect(checkHistory(['b'], [final]).isAppeal).toBe(false);
});

test('an admin who is the seller declines an appeal for good', () => {
  expect(() => checkHistory(['a'], [declined, { ...declined, escalatedAt: new Date(7000) }])).toThrow('final');
});
