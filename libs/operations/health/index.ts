export { isFfmpegOnPath, NO_SYSTEM_FFMPEG } from './system-ffmpeg.js';
export { HealthModule } from './health.module.js';
