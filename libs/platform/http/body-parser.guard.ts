import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request, Response } from 'express';
import { readJsonBody, readRawBody } from './read-body.js';
import { ROUTE_OPTIONS, type RouteOptions } from './route.decorator.js';
import { assertStorable } from './storable.js';
import { checkUnreadParameters } from './unread-parameters.js';

const METHODS_WITHOUT_BODY = new Set(['GET', 'HEAD', 'OPTIONS']);

/**
 * Screens the query, parses the body and rejects text that cannot be stored. It is the last global guard rather than
 * middleware, so that no body is read for a request that fails authentication or a rate limit.
 */
@Injectable()
export class BodyParserGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request>();
    const response = context.switchToHttp().getResponse<Response>();
    const options = this.reflector.get<RouteOptions | undefined>(ROUTE_OPTIONS, context.getHandler());
    if (request.url.includes('?') && !options?.foreignQuery) checkUnreadParameters(context, request, response);
    // Only percent-encoding can put a NUL in a URL.
    if (request.url.includes('%')) {
      assertStorable(request.params);
      assertStorable(request.query);
    }
    const kind = options?.body ?? 'json';
    return kind === 'stream' || METHODS_WITHOUT_BODY.has(request.method) || this.readBody(kind, request, response);
  }

  private async readBody(kind: 'json' | 'raw', request: Request, response: Response): Promise<true> {
    if (kind === 'raw') {
      request.body = await readRawBody(request, response);
    } else {
      request.body = await readJsonBody(request, response);
      assertStorable(request.body);
    }
    return true;
  }
}
