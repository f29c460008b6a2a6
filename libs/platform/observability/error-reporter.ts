import type { OnApplicationShutdown } from '@nestjs/common';
import type * as SentrySdk from '@sentry/nestjs';
import type { NextFunction, Request, Response } from 'express';
import { type Settings, VERSION } from '#libs/platform/config';
import { requestContext } from './request-context.js';
import { routeOf } from './route-of.js';
import { secretScrubber } from './secret-scrubber.js';

const FLUSH_TIMEOUT = 2000;

interface LogFields {
  err?: unknown;
  context?: string;
  job?: string;
  sweep?: string;
}

/**
 * Sends errors and request timings to Sentry, which is loaded only when SENTRY_DSN is set. The SDK's own
 * instrumentation stays off: it would collect URLs, headers, bodies and SQL.
 */
export class ErrorReporter implements OnApplicationShutdown {
  private constructor(private readonly sentry?: typeof SentrySdk) {}

  static async create(settings: Settings): Promise<ErrorReporter> {
    if (!settings.SENTRY_DSN) return new ErrorReporter();
    const sentry = await import('@sentry/nestjs');
    const scrub = secretScrubber(settings);
    sentry.init({
      dsn: settings.SENTRY_DSN,
      environment: settings.SENTRY_ENVIRONMENT,
      release: `veza@${VERSION}`,
      sampleRate: settings.SENTRY_SAMPLE_RATE_ERRORS,
      tracesSampleRate: settings.SENTRY_SAMPLE_RATE_TRANSACTIONS,
      traceLifecycle: 'static',
      defaultIntegrations: false,
      integrations: [sentry.linkedErrorsIntegration()],
      beforeSend(event) {
        event.message &&= scrub(event.message);
        for (const exception of event.exception?.values ?? []) exception.value &&= scrub(exception.value);
        return event;
      },
    });
    return new ErrorReporter(sentry);
  }

  reportFailedRequest(error: unknown, request: Request): void {
    this.report(error, 'A request failed', { route: `${request.method} ${routeOf(request)}` });
  }

  /** Takes the arguments of a log call at error level. */
  reportLogLine([first, second]: unknown[]): void {
    const { err, context, job, sweep } = (typeof first === 'object' ? (first ?? {}) : {}) as LogFields;
    // A failed request is reported with its route, above.
    if (context === 'ProblemFilter') return;
    const message = [second, first].find((argument) => typeof argument === 'string') ?? 'An error was logged';
    this.report(first instanceof Error ? first : err, message, { context, job, sweep });
  }

  readonly traceRequests = (request: Request, response: Response, next: NextFunction): void => {
    const { sentry } = this;
    const span = sentry?.startNewTrace(() => sentry.startInactiveSpan({ name: request.method, op: 'http.server' }));
    if (span?.isRecording()) {
      response.once('close', () => {
        sentry?.setHttpStatus(span, response.statusCode);
        span.updateName(`${request.method} ${routeOf(request)}`).end();
      });
    }
    next();
  };

  async onApplicationShutdown(): Promise<void> {
    await this.sentry?.flush(FLUSH_TIMEOUT);
  }

  private report(error: unknown, message: string, labels: Record<string, string | undefined>): void {
    const tags = { ...labels, request_id: requestContext.getStore()?.requestId };
    // Sentry would copy every field of a thrown value that is not an Error.
    if (error instanceof Error) this.sentry?.captureException(error, { tags });
    else this.sentry?.captureMessage(message, { level: 'error', tags });
  }
}
