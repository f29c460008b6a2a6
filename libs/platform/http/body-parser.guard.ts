import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { readJsonBody, readRawBody } from './read-body.js';
import { routeMetadata } from './route-metadata.js';
import { ROUTE_OPTIONS, type RouteOptions } from './route.decorator.js';
import { assertStorable } from './storable.js';

const optionsOf = routeMetadata<RouteOptions>(ROUTE_OPTIONS);
const METHODS_WITHOUT_BODY = new Set(['GET', 'HEAD', 'OPTIONS']);

/** Reads and screens the input. It is the last global guard, so no body is read for a caller who is refused. */
@Injectable()
export class BodyParserGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean | Promise<boolean> {
    const [request, response] = context.getArgs<[Request, Response]>();
    // Only percent-encoding can put a NUL in a URL.
    if (request.url.includes('%')) {
      assertStorable(request.params);
      assertStorable(request.query);
    }
    const kind = optionsOf(context)?.body ?? 'json';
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
