import { setTimeout as sleep } from 'node:timers/promises';

/**
 * Protects the dependencies behind a route that has no authentication and no rate limit, such as /readyz. Concurrent
 * callers share one run of `work`, and runs are at least `pause` milliseconds apart. No result is cached.
 */
export function singleFlight<Result>(pause: number, work: () => Promise<Result>): () => Promise<Result> {
  let running: Promise<Result> | undefined;
  let cooldown: Promise<void> = Promise.resolve();
  return () =>
    (running ??= cooldown.then(work).finally(() => {
      running = undefined;
      cooldown = sleep(pause);
    }));
}
