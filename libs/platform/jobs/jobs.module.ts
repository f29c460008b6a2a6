import { Global, Module } from '@nestjs/common';
import { JobQueue } from './job-queue.js';
import { Sweeper } from './sweeper.js';

@Global()
@Module({ providers: [JobQueue, Sweeper], exports: [JobQueue, Sweeper] })
export class JobsModule {}
