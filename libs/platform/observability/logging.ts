import type { Params } from 'nestjs-pino';
import { type LoggerOptions, stdTimeFunctions } from 'pino';
import type { Settings } from '#libs/platform/config';
import { describeError } from './describe-error.js';
import type { ErrorReporter } from './error-reporter.js';
import { openLogStream } from './log-stream.js';
import { requestContext } from './request-context.js';

const SECRET_FIELDS = [
  'password',
  'token',
  'access_token',
  'refresh_token',
  'secret',
  'client_secret',
  'authorization',
  'cookie',
];

// Nest reports every module and route at start, which buries the lines that matter.
const FRAMEWORK_CONTEXTS = new Set([
  'InstanceLoader',
  'RoutesResolver',
  'RouterExplorer',
  'NestFactory',
  'NestApplication',
]);
const INFO = 30;
const ERROR = 50;

export async function loggingParams(settings: Settings, reporter: ErrorReporter): Promise<Params> {
  const options: LoggerOptions = {
    level: settings.LOG_LEVEL,
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: (error) => describeError(error) },
    redact: { paths: SECRET_FIELDS, censor: '[hidden]' },
    mixin: () => ({ request_id: requestContext.getStore()?.requestId }),
    hooks: {
      logMethod(args, write, level) {
        const { context } = (args[0] ?? {}) as { context?: string };
        if (level >= ERROR) reporter.reportLogLine(args);
        if (level > INFO || !FRAMEWORK_CONTEXTS.has(context ?? '')) write.apply(this, args);
      },
    },
  };
  // RequestLogger writes the line for each request. The stock middleware would log URLs, and links carry tokens.
  return { pinoHttp: [{ ...options, wrapSerializers: false }, await openLogStream(settings)], forRoutes: [] };
}
