export { defineJob, type Job, type JobAttempt } from './job.js';
export { JobQueue } from './job-queue.js';
export { JobsModule } from './jobs.module.js';
export { Sweeper } from './sweeper.js';
