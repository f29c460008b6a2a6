import { existsSync } from 'node:fs';
import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { eventually } from '../harness/eventually.js';
import { FFMPEG } from './make-audio.js';

/** The real ffmpeg behind a script that notes how it was started, and waits for as long as a test holds it. */
export async function watchFfmpeg(folder: string) {
  const at = (name: string) => join(folder, `ffmpeg.${name}`);
  const linesOf = async (name: string) => (await readFile(at(name), 'utf8')).trim().split('\n');
  const script = [
    '#!/bin/sh',
    `printf '%s\\n' "$@" > '${at('arguments')}'`,
    `env > '${at('environment')}'`,
    `if [ -e '${at('hold')}' ]; then echo $$ > '${at('pid')}'; fi`,
    `while [ -e '${at('hold')}' ]; do sleep 0.1; done`,
    `exec '${FFMPEG}' "$@"`,
  ];
  await writeFile(at('sh'), script.join('\n'), { mode: 0o755 });
  return {
    path: at('sh'),
    lastArguments: () => linesOf('arguments'),
    lastEnvironment: () => linesOf('environment'),
    async hold() {
      await rm(at('pid'), { force: true });
      await writeFile(at('hold'), '');
    },
    /** Gives the process id of the run that is being held. */
    held: () =>
      eventually(async () => {
        const pid = existsSync(at('pid')) ? Number(await linesOf('pid')) : 0;
        if (pid === 0) throw new Error('ffmpeg has not been started');
        return pid;
      }),
    release: () => rm(at('hold'), { force: true }),
  };
}
