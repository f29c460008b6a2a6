import { setTimeout as sleep } from 'node:timers/promises';
import { hasSuiteEnded } from './suite-end.js';

/** Repeats `check` until it stops throwing. The limit only ends a failing test; it asserts nothing about speed. */
export async function eventually<Result>(check: () => Result | Promise<Result>, limit = 45_000): Promise<Result> {
  const deadline = Date.now() + limit;
  for (let pause = 20; ; pause = Math.min(pause * 1.5, 300)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline || hasSuiteEnded()) throw error;
      await sleep(pause);
    }
  }
}
