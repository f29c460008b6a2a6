import { spawn } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { Injectable } from '@nestjs/common';
import { Settings } from '#libs/platform/config';
import { locateFfmpeg } from './locate-ffmpeg.js';

/** The file itself is at fault, so a retry cannot help. The message is shown to the uploader. */
export class UnusableAudioError extends Error {}

export interface RunOptions {
  signal: AbortSignal;
  /** Nobody waits for the result, so the run yields the processor to other work. */
  isBackground?: boolean;
}

/** How much is kept of the log's start, and of its end. A damaged file logs a line for each frame. */
const KEPT_LOG_LENGTH = 256 * 1024;
/** Not the lowest, at which a busy host would never let it finish. */
const BACKGROUND_PRIORITY = 14;
const HOST_FAILURES = /No space left on device|Cannot allocate memory|received signal \d+/;

function lowerPriority(pid: number | undefined, isBackground = false): void {
  try {
    if (pid !== undefined)
      setPriority(pid, isBackground ? BACKGROUND_PRIORITY : constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // It has ended already, or it inherited a lower priority still.
  }
}

@Injectable()
export class Ffmpeg {
  private program?: string;

  constructor(private readonly settings: Settings) {
    this.program = settings.FFMPEG_PATH;
  }

  /**
   * Returns the log. ffmpeg is killed on `signal` and at the time limit. If this process is killed instead, ffmpeg ends
   * at its next write to standard output.
   */
  async run(args: string[], { signal, isBackground }: RunOptions, onOutput: (bytes: Buffer) => void): Promise<string> {
    this.program ??= await locateFfmpeg();
    signal.throwIfAborted();
    const child = spawn(this.program, ['-hide_banner', '-nostdin', '-nostats', ...args], {
      stdio: ['ignore', 'pipe', 'pipe'],
      // ffmpeg parses untrusted files, so it gets none of the secrets in the environment.
      env: { PATH: process.env.PATH, LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH },
      signal,
      killSignal: 'SIGKILL',
    });
    lowerPriority(child.pid, isBackground);
    let head = '';
    let tail = '';
    child.stdout.on('data', onOutput);
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      if (head.length < KEPT_LOG_LENGTH) head += text;
      else tail = (tail + text).slice(-KEPT_LOG_LENGTH);
    });
    let timer: NodeJS.Timeout | undefined;
    const code = await new Promise<number | null>((resolve, reject) => {
      child.on('error', reject).once('close', resolve);
      timer = setTimeout(() => {
        child.kill('SIGKILL');
        reject(new UnusableAudioError('Processing took longer than the time limit. Upload a shorter recording.'));
      }, this.settings.PROCESSING_TIMEOUT);
    }).finally(() => clearTimeout(timer));
    const log = head + tail;
    if (code === 0) return log;
    const cause = new Error(`ffmpeg ended with ${code ?? String(child.signalCode)}: ${log.slice(-1000)}`);
    if (code === null || HOST_FAILURES.test(cause.message)) throw cause;
    throw new UnusableAudioError(
      'The audio cannot be decoded: it is damaged or in an unsupported codec. Export it again.',
      {
        cause,
      },
    );
  }
}
