import { spawnSync } from 'node:child_process';

export const NO_SYSTEM_FFMPEG =
  'There is no ffmpeg on PATH. The one that npm may have installed dates from 2018 and gets no security fixes.';

export function isFfmpegOnPath(): boolean {
  // Without a PATH the system would search its default folders, which Veza does not.
  return Boolean(process.env.PATH) && !spawnSync('ffmpeg', ['-version'], { stdio: 'ignore' }).error;
}
