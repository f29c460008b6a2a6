import { defineJob } from '#libs/platform/jobs';

export const PROCESS_AUDIO = defineJob<{ versionId: string }>('process-audio', {
  // PROCESSING_TIMEOUT is the real limit, and heartbeats notice a dead worker.
  expireInSeconds: 23 * 3600,
  retryLimit: 16,
  retryDelayMax: 600,
});
