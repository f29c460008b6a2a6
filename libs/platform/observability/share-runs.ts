import { setTimeout as sleep } from 'node:timers/promises';

/**
 * For costly work that anyone may ask for without limit. Callers who overlap share one run, and a run starts no sooner
 * than `pause` milliseconds after the last one ended. Unlike a cache it never gives the result of a finished run.
 */
export function shareRuns<Result>(pause: number, work: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<Result> | undefined;
  let rested: Promise<void> = Promise.resolve();
  return () =>
    (running ??= rested.then(work).finally(() => {
      running = undefined;
      rested = sleep(pause);
    }));
}
