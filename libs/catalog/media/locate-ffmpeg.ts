import { access, chmod, constants } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

const PROGRAM = process.platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg';

function isExecutable(path: string): Promise<boolean> {
  return access(path, constants.X_OK).then(
    () => true,
    () => false,
  );
}

async function packagedFfmpeg(): Promise<string> {
  try {
    const { path } = createRequire(import.meta.url)('@ffmpeg-installer/ffmpeg') as { path: string };
    // The package's install script sets this bit, and such scripts are often skipped.
    if (!(await isExecutable(path))) await chmod(path, 0o755);
    return path;
  } catch (cause) {
    throw new Error('ffmpeg was not found: install it, or set FFMPEG_PATH', { cause });
  }
}

/** The one on PATH, else the one that npm installed. */
export async function locateFfmpeg(): Promise<string> {
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(Boolean)) {
    if (await isExecutable(join(folder, PROGRAM))) return join(folder, PROGRAM);
  }
  return packagedFfmpeg();
}
