import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readEnvironment } from '#libs/platform/config';
import { startSandbox } from './start-sandbox.js';

try {
  const { APP_ENV: appEnv, APP_PORT: vezaPort = '8080', DATA_DIR: dataFolder = '.veza' } = readEnvironment();
  const { values } = parseArgs({
    options: {
      port: { type: 'string' },
      folder: { type: 'string', default: join(dataFolder, 'sandbox') },
      'veza-url': { type: 'string', multiple: true, default: [`http://127.0.0.1:${vezaPort}`] },
    },
  });
  const port = values.port === undefined ? undefined : Number(values.port);
  const sandbox = await startSandbox({ port, folder: values.folder, vezaUrls: values['veza-url'], appEnv });
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => void sandbox.stop());
  const lines = Object.entries(sandbox.settings).map(([name, value]) => `${name}=${value}`);
  console.log(['# The sandbox is running. These settings point Veza at it:', ...lines].join('\n'));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
