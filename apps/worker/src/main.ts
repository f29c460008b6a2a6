import { serve } from '#libs/platform/server';
import { startWorker } from './start-worker.js';

await serve(startWorker);
