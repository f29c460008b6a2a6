import { Global, Module } from '@nestjs/common';
import { JobBacklogRepository } from './job-backlog.repository.js';
import { JobQueue } from './job-queue.js';
import { Sweeper } from './sweeper.js';

@Global()
@Module({ providers: [JobBacklogRepository, JobQueue, Sweeper], exports: [JobQueue, Sweeper] })
export class JobsModule {}
