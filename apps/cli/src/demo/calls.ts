import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_PAUSE = 50;
const LONGEST_PAUSE = 1000;
const NOTICE_EVERY = 10_000;

interface ClientResult<Body> {
  data?: Body;
  error?: unknown;
  response: Response;
}

/** Returns the body of a successful response, and throws the `detail` of an error response. */
export async function bodyOf<Body>(call: Promise<ClientResult<Body>>): Promise<Body> {
  const { data, error, response } = await call.catch((cause: unknown) => {
    throw new Error('The server stopped answering. Its own output says why.', { cause });
  });
  if (data !== undefined) return data;
  const { detail = response.statusText } = (error ?? {}) as { detail?: string };
  throw new Error(`${new URL(response.url).pathname} answered ${response.status}: ${detail}`);
}

/** Repeats `read` until `isReached` accepts its result. */
export async function waitFor<Value>(
  what: string,
  read: () => Promise<Value>,
  isReached: (value: Value) => boolean,
  limit = 120_000,
): Promise<Value> {
  const began = Date.now();
  let nextNotice = NOTICE_EVERY;
  for (let pause = FIRST_PAUSE; ; pause = Math.min(pause * 1.5, LONGEST_PAUSE)) {
    const value = await read();
    if (isReached(value)) return value;
    const waited = Date.now() - began;
    if (waited > limit) throw new Error(`Gave up waiting for ${what}. Is a worker running (WORKER_ENABLE)?`);
    if (waited > nextNotice) {
      console.error(`    still waiting for ${what} (${Math.round(waited / 1000)} s)`);
      nextNotice += NOTICE_EVERY;
    }
    await sleep(pause);
  }
}

/** Does what a browser does when a button on one of the sandbox's pages is pressed. */
export async function pressButton(pageUrl: string, action: 'pay' | 'finish'): Promise<void> {
  const response = await fetch(pageUrl, { method: 'POST', body: new URLSearchParams({ action }), redirect: 'manual' });
  await response.body?.cancel();
  if (response.status >= 400) throw new Error(`The sandbox answered ${response.status} at ${pageUrl}.`);
}
