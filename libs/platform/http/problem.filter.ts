import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Injectable, Logger } from '@nestjs/common';
import type { Request, Response } from 'express';
import { isDatabaseUnavailable } from '#libs/platform/database';
import { Problem } from './problem.js';
import { sendProblem } from './send-problem.js';

export type ProblemListener = (problem: Problem, request: Request) => void;

function toProblem(error: unknown, request: Request): Problem {
  if (error instanceof Problem) return error;
  if (isDatabaseUnavailable(error)) {
    const detail = 'The database is unavailable or busy. Try again shortly.';
    return new Problem(503, 'service_unavailable', detail, { cause: error });
  }
  const status = error instanceof HttpException ? error.getStatus() : 500;
  if (status === 404) {
    return new Problem(404, 'route_not_found', `There is no such ${request.method} route. See /swagger/index.html.`);
  }
  if (status === 400 || error instanceof URIError) {
    return new Problem(400, 'malformed_request', 'The URL is malformed. Check its percent-encoding.');
  }
  const detail = 'Something failed on our side. Quote the request_id when you report it.';
  return new Problem(500, 'internal_error', detail, { cause: error });
}

/** The global exception filter: it turns every error into a problem+json response. */
@Catch()
@Injectable()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger(ProblemFilter.name);
  private readonly listeners: ProblemListener[] = [];

  /** Lets higher layers audit or report errors. A listener must not throw. */
  listen(listener: ProblemListener): void {
    this.listeners.push(listener);
  }

  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    // The handler finished after TimeoutGuard had sent its 503.
    if (response.writableEnded && (error as { code?: string } | null)?.code === 'ERR_HTTP_HEADERS_SENT') return;
    const problem = this.report(error, request);
    if (!response.headersSent) sendProblem(response, problem);
    else if (!response.writableEnded) response.destroy();
  }

  /** Logs the error and tells the listeners. For a filter that answers in another format. */
  report(error: unknown, request: Request): Problem {
    const problem = toProblem(error, request);
    if (problem.status >= 500) {
      this.logger[problem.status === 500 ? 'error' : 'warn'](
        { err: problem.cause, code: problem.code },
        problem.detail,
      );
    }
    for (const listener of this.listeners) listener(problem, request);
    return problem;
  }
}
