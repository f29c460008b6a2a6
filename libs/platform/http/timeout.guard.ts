import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Response } from 'express';
import { Settings } from '#libs/platform/config';
import { Problem } from './problem.js';
import { ROUTE_OPTIONS, type RouteOptions } from './route.decorator.js';
import { sendProblem } from './send-problem.js';

/**
 * Sends a 503 when no response has started within HANDLER_TIMEOUT. It is the first global guard rather than an
 * interceptor, so that the time spent in the other guards counts.
 */
@Injectable()
export class TimeoutGuard implements CanActivate {
  constructor(
    private readonly settings: Settings,
    private readonly reflector: Reflector,
  ) {}

  canActivate(context: ExecutionContext): boolean {
    const options = this.reflector.get<RouteOptions | undefined>(ROUTE_OPTIONS, context.getHandler());
    if (options?.longRunning) return true;
    const response = context.switchToHttp().getResponse<Response>();
    const timer = setTimeout(() => {
      if (response.headersSent) return;
      const detail = 'The request took too long. It may still take effect: check before you repeat it.';
      sendProblem(response, new Problem(503, 'handler_timeout', detail));
    }, this.settings.HANDLER_TIMEOUT);
    response.once('close', () => clearTimeout(timer));
    return true;
  }
}
