import type { Settings } from '#libs/platform/config';
import { createApplication, listen, type RunningService, serveProbesOnly } from '#libs/platform/server';
import { WorkerModule } from './worker.module.js';

/** Runs jobs and schedules regardless of WORKER_ENABLE, so that it can share its settings with the API. */
export async function startWorker(shared: Settings): Promise<RunningService> {
  const settings: Settings = Object.freeze(Object.assign({}, shared, { WORKER_ENABLE: true }));
  const app = await createApplication(WorkerModule, settings);
  app.use(serveProbesOnly);
  return listen(app, settings);
}
