import type { NextFunction, Request, Response } from 'express';
import { API_PREFIX, Problem } from '#libs/platform/http';

const PROBE_PATH = /^\/(health|healthz|readyz|status|metrics)\/?(\?|$)/;

/** Serves the probes and the metrics at the root as well as under the API's prefix. */
export function serveProbesAtRoot(request: Request, _response: Response, next: NextFunction): void {
  if (PROBE_PATH.test(request.url)) request.url = API_PREFIX + request.url;
  next();
}

/** Makes a worker return 404 for every other path. Register it after `serveProbesAtRoot`. */
export function serveProbesOnly({ url }: Request, _response: Response, next: NextFunction): void {
  if (url.startsWith(API_PREFIX) && PROBE_PATH.test(url.slice(API_PREFIX.length))) next();
  else next(new Problem(404, 'route_not_found', 'This is a worker: it serves only probes and metrics. Call the API.'));
}
