import { expect, test } from '@jest/globals';
import { singleFlight } from './single-flight.js';

test('callers who overlap share a run, and a later one gets a new run', async () => {
  let runs = 0;
  const read = singleFlight(1, () => Promise.resolve(++runs));
  expect(await Promise.all([read(), read(), read()])).toEqual([1, 1, 1]);
  expect(await read()).toBe(2);
});

test('a failure is not kept', async () => {
  let runs = 0;
  const read = singleFlight(1, () => (++runs === 1 ? Promise.reject(new Error('Away')) : Promise.resolve('back')));
  await expect(read()).rejects.toThrow('Away');
  expect(await read()).toBe('back');
});
