import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { resolveName } from './resolve-name.js';
import { namesPrivateHost, publicOnlyLookup, TargetNotAllowedError } from './target-guard.js';
import type { Attempt } from './webhook-delivery.entity.js';

export type AttemptResult = Pick<Attempt, 'response_status' | 'error'>;

interface Options {
  timeout: number;
  allowPrivateTargets: boolean;
  resolve?: (hostname: string) => Promise<string[]>;
}

/** One POST on a connection of its own. Only the status is read, and a redirect is a failure like any other. */
export function postWebhook(
  url: URL,
  headers: Record<string, string>,
  body: string,
  options: Options,
): Promise<AttemptResult> {
  const { timeout, allowPrivateTargets, resolve = resolveName } = options;
  // A socket skips `lookup` when the host is an IP address, so that case is checked here.
  if (!allowPrivateTargets && namesPrivateHost(url)) {
    return Promise.resolve({ response_status: null, error: 'target_not_allowed' });
  }
  return new Promise((settle) => {
    const signal = AbortSignal.timeout(timeout);
    const lookup = allowPrivateTargets ? undefined : publicOnlyLookup(resolve);
    const send = url.protocol === 'https:' ? httpsRequest : httpRequest;
    send(url, { method: 'POST', headers, agent: false, lookup, signal })
      .on('response', (response) => {
        const status = response.statusCode ?? 0;
        settle({ response_status: status, error: status >= 200 && status < 300 ? null : 'unexpected_status' });
        response.destroy();
      })
      .on('error', (error) => {
        const cause = signal.aborted ? 'timeout' : 'connection_failed';
        settle({ response_status: null, error: error instanceof TargetNotAllowedError ? 'target_not_allowed' : cause });
      })
      // A response that switches protocols ends the request with neither of the events above.
      .on('close', () => settle({ response_status: null, error: 'connection_failed' }))
      .end(body);
  });
}
