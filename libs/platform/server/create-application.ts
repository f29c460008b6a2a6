import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { Logger } from 'nestjs-pino';
import { ConfigModule, type Settings } from '#libs/platform/config';
import { API_PREFIX, ProblemFilter } from '#libs/platform/http';
import { ErrorReporter, RequestLogger } from '#libs/platform/observability';
import { VezaExpressAdapter } from './express-adapter.js';
import { serveProbesAtRoot } from './probe-paths.js';

function reportToSentry(app: NestExpressApplication): void {
  const reporter = app.get(ErrorReporter);
  app.use(reporter.traceRequests);
  app.get(ProblemFilter).listen((problem, request) => {
    if (problem.status === 500) reporter.reportFailedRequest(problem.cause, request);
  });
}

/** Creates the Nest application of a root module, with the logging and probes that every process shares. */
export async function createApplication(
  module: Type,
  settings: Settings,
  unprefixedPaths: string[] = [],
): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(
    { module, imports: [ConfigModule.forRoot(settings)] },
    new VezaExpressAdapter(),
    // BodyParserGuard reads bodies, after the rate limit and the access checks.
    { bodyParser: false, abortOnError: false, logger: false },
  );
  app.useLogger(app.get(Logger));
  app.set('trust proxy', settings.TRUST_PROXY).set('etag', false).disable('x-powered-by');
  app.use(app.get(RequestLogger).middleware, serveProbesAtRoot);
  if (settings.SENTRY_DSN) reportToSentry(app);
  app.setGlobalPrefix(API_PREFIX, { exclude: unprefixedPaths });
  return app;
}
