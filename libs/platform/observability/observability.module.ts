import { Global, Module } from '@nestjs/common';
import { LoggerModule } from 'nestjs-pino';
import { Settings } from '#libs/platform/config';
import { ErrorReporter } from './error-reporter.js';
import { loggingParams } from './logging.js';
import { MetricsService } from './metrics.service.js';
import { RequestLogger } from './request-logger.js';

@Global()
@Module({
  imports: [LoggerModule.forRootAsync({ inject: [Settings, ErrorReporter], useFactory: loggingParams })],
  providers: [
    MetricsService,
    RequestLogger,
    { provide: ErrorReporter, inject: [Settings], useFactory: (settings: Settings) => ErrorReporter.create(settings) },
  ],
  exports: [MetricsService, RequestLogger, ErrorReporter],
})
export class ObservabilityModule {}
