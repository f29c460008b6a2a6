import { Global, Module } from '@nestjs/common';
import { APP_FILTER, APP_PIPE } from '@nestjs/core';
import { BodyParserGuard } from './body-parser.guard.js';
import { InputValidationPipe } from './input-validation.pipe.js';
import { ProblemFilter } from './problem.filter.js';
import { TimeoutGuard } from './timeout.guard.js';

@Global()
@Module({
  providers: [
    TimeoutGuard,
    BodyParserGuard,
    ProblemFilter,
    { provide: APP_FILTER, useExisting: ProblemFilter },
    { provide: APP_PIPE, useClass: InputValidationPipe },
  ],
  exports: [TimeoutGuard, BodyParserGuard, ProblemFilter],
})
export class HttpModule {}
