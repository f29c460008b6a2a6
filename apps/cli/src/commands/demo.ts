import { resolve } from 'node:path';
import { readEnvironment } from '#libs/platform/config';
import { openAudio, synthesiseAudio } from '../demo/audio.js';
import { openStage } from '../demo/stage.js';
import { Story } from '../demo/story.js';

/** `npm run` moves to the project's root, but a relative path was typed where npm was called. */
function typedIn(): string {
  const { npm_package_name: project, INIT_CWD: folder } = process.env;
  return project === 'veza' && folder ? folder : process.cwd();
}

export async function demo(file?: string): Promise<void> {
  const audio = file === undefined ? synthesiseAudio() : await openAudio(resolve(typedIn(), file));
  const stage = await openStage(readEnvironment());
  try {
    await new Story(stage).tell(audio);
  } finally {
    await stage.leave();
  }
  console.log('\nSold, delivered and refunded. No real money moved.');
}
