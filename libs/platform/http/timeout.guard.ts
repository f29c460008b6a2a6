import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { Settings } from '#libs/platform/config';
import { Problem } from './problem.js';
import { routeMetadata } from './route-metadata.js';
import { ROUTE_OPTIONS, type RouteOptions } from './route.decorator.js';
import { sendProblem } from './send-problem.js';

const optionsOf = routeMetadata<RouteOptions>(ROUTE_OPTIONS);

/** Answers 503 when no answer has begun within HANDLER_TIMEOUT. It is the first guard so that it covers the others. */
@Injectable()
export class TimeoutGuard implements CanActivate {
  constructor(private readonly settings: Settings) {}

  canActivate(context: ExecutionContext): boolean {
    if (optionsOf(context)?.longRunning) return true;
    const response = context.getArgByIndex<Response>(1);
    const timer = setTimeout(() => {
      if (response.headersSent) return;
      const detail = 'The request took too long. It may still take effect: check before you repeat it.';
      sendProblem(response, new Problem(503, 'handler_timeout', detail));
    }, this.settings.HANDLER_TIMEOUT);
    response.once('close', () => clearTimeout(timer));
    return true;
  }
}
