import { type ArgumentsHost, Catch, type ExceptionFilter, Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { ProblemFilter, removeBodyHeaders } from '#libs/platform/http';
import { wrap } from './envelope.js';
import { SubsonicError } from './subsonic-error.js';
import { SubsonicParameters } from './subsonic-parameters.js';

/** Players, proxies and metrics act on these, so they are not turned into a 200. */
const keepsStatus = (status: number): boolean => status === 416 || status === 429 || status >= 500;

/** Answers every error under /rest in the protocol's envelope. */
@Catch()
@Injectable()
export class SubsonicErrorFilter implements ExceptionFilter {
  constructor(private readonly problems: ProblemFilter) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    if (response.headersSent) {
      this.problems.catch(error, host);
      return;
    }
    removeBodyHeaders(response);
    const { code, message } = this.translate(error, request, response.status(200));
    response.send(wrap(response, new SubsonicParameters(request).wantsJson, { error: { code, message } }));
  }

  private translate(error: unknown, request: Request, response: Response): SubsonicError {
    if (error instanceof SubsonicError) return error;
    const problem = this.problems.report(error, request);
    if (keepsStatus(problem.status)) response.status(problem.status).set(problem.options.headers);
    return SubsonicError.from(problem);
  }
}
