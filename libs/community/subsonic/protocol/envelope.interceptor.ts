import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import type { Request, Response } from 'express';
import { map, type Observable } from 'rxjs';
import { type Payload, wrap } from './envelope.js';
import { SubsonicParameters } from './subsonic-parameters.js';

/** Wraps what a handler returns in the protocol's envelope, as XML or JSON. */
@Injectable()
export class EnvelopeInterceptor implements NestInterceptor<Payload | undefined, string> {
  intercept(context: ExecutionContext, next: CallHandler<Payload | undefined>): Observable<string> {
    const http = context.switchToHttp();
    const { wantsJson } = new SubsonicParameters(http.getRequest<Request>());
    return next.handle().pipe(map((payload = {}) => wrap(http.getResponse<Response>(), wantsJson, payload)));
  }
}
