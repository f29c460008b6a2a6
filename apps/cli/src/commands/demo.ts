import { resolve } from 'node:path';
import { readEnvironment } from '#libs/platform/config';
import { openAudio, synthesiseAudio } from '../demo/audio.js';
import { connectToServer } from '../demo/demo-server.js';
import { DemoScenario } from '../demo/demo-scenario.js';

/** `npm run` changes to the project's root, but a relative path refers to the folder where npm was called. */
function callerFolder(): string {
  const { npm_package_name: project, INIT_CWD: folder } = process.env;
  return project === 'veza' && folder ? folder : process.cwd();
}

export async function demo(file?: string): Promise<void> {
  const audio = file === undefined ? synthesiseAudio() : await openAudio(resolve(callerFolder(), file));
  const server = await connectToServer(readEnvironment());
  try {
    await new DemoScenario(server).run(audio);
  } finally {
    await server.close();
  }
  console.log('\nSold, delivered and refunded. No real money moved.');
}
