import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';
import { PinoLogger } from 'nestjs-pino';
import type { Counter, Histogram } from 'prom-client';
import { clientAddressOf, dropForwardedPorts } from './client-address.js';
import { MetricsService } from './metrics.service.js';
import { requestContext } from './request-context.js';
import { routeOf } from './route-of.js';

const USABLE_REQUEST_ID = /^[\x21-\x7e]{1,128}$/;
const CLIENT_CLOSED_REQUEST = 499;
const POLLED_ROUTE = /\/(health|healthz|readyz|metrics)$/;

/** Assigns each request an id and a context. When it ends, logs one line and records metrics by route template. */
@Injectable()
export class RequestLogger {
  private readonly requests: Counter<'method' | 'route' | 'status'>;
  private readonly durations: Histogram<'method' | 'route'>;

  constructor(
    metrics: MetricsService,
    private readonly log: PinoLogger,
  ) {
    this.requests = metrics.counter('veza_http_requests_total', 'HTTP requests.', ['method', 'route', 'status']);
    this.durations = metrics.seconds('veza_http_request_duration_seconds', 'Time to answer.', ['method', 'route']);
  }

  readonly middleware = (request: Request, response: Response, next: NextFunction): void => {
    const began = performance.now();
    const sentId = request.headers['x-request-id'];
    const requestId = typeof sentId === 'string' && USABLE_REQUEST_ID.test(sentId) ? sentId : randomUUID();
    dropForwardedPorts(request);
    const address = clientAddressOf(request);
    response.setHeader('X-Request-Id', requestId);
    response.once('close', () => {
      const elapsed = performance.now() - began;
      const { method } = request;
      const route = routeOf(request);
      const status = response.headersSent ? response.statusCode : CLIENT_CLOSED_REQUEST;
      this.requests.inc({ method, route, status });
      this.durations.observe({ method, route }, elapsed / 1000);
      this.log.logger[status === 200 && POLLED_ROUTE.test(route) ? 'debug' : 'info'](
        {
          request_id: requestId,
          method,
          route,
          status,
          duration_ms: Math.round(elapsed * 10) / 10,
          address,
          user_id: (request as { user?: { id: string } }).user?.id,
        },
        'request',
      );
    });
    requestContext.run({ requestId, address }, next);
  };
}
