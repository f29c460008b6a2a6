import { setImmediate as tick } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { ConcurrencyLimiter } from './concurrency-limiter.js';

test('work past the limit waits its turn, a failure frees its place, and a full queue refuses', async () => {
  const limiter = new ConcurrencyLimiter(2, 1);
  const started: { finish: (value: string) => void; fail: (error: Error) => void }[] = [];
  const enter = () => limiter.run(() => new Promise((finish, fail) => started.push({ finish, fail })));
  const [first, , third] = [enter(), enter(), enter()];
  await expect(enter()).rejects.toMatchObject({ status: 503 });
  expect(started).toHaveLength(2);

  started[0]!.fail(new Error('broken'));
  await expect(first).rejects.toThrow('broken');
  await tick();
  expect(started).toHaveLength(3);
  started[2]!.finish('done');
  expect(await third).toBe('done');
  void enter();
  expect(started).toHaveLength(4);
});
