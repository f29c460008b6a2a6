import type { PgBoss, Queue } from 'pg-boss';
import type { Job } from './job.js';

const hasSameOptions = (stored: Queue, job: Job<unknown>): boolean =>
  Object.entries(job).every(([option, value]) => stored[option as keyof Queue] === value);

/** Creates missing queues and schedules, and updates those whose stored options differ. */
export async function defineQueues(boss: PgBoss, wanted: { job: Job<unknown>; cron?: string }[]): Promise<void> {
  const [queues, schedules] = [await boss.getQueues(), await boss.getSchedules()];
  for (const { job, cron } of wanted) {
    const { name, ...options } = job;
    const stored = queues.find((queue) => queue.name === name);
    if (!stored) await boss.createQueue(name, options);
    else if (!hasSameOptions(stored, job)) await boss.updateQueue(name, options);
    if (cron && !schedules.some((schedule) => schedule.name === name && schedule.cron === cron)) {
      await boss.schedule(name, cron);
    }
  }
}
