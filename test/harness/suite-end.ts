/** Set by environment.js, and absent where the harness is used outside Jest. */
const signal = (globalThis as { suiteEnd?: AbortSignal }).suiteEnd;

export const hasSuiteEnded = () => signal?.aborted === true;

/**
 * Runs `release` once the suite is over, even if it already is. A `beforeAll` that fails or times out leaves `afterAll`
 * with nothing to stop, and what it started would keep the Jest worker alive.
 */
export function atSuiteEnd(release: () => unknown) {
  // The suite has usually released it already, and a second attempt may fail.
  const attempt = () =>
    void Promise.resolve()
      .then(release)
      .catch(() => undefined);
  if (hasSuiteEnded()) attempt();
  else signal?.addEventListener('abort', attempt);
}
