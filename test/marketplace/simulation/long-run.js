import { spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: String(randomInt(1_000_000)) },
    operations: { type: 'string', default: '10000' },
    kills: { type: 'string', default: '50' },
  },
});

for (const name of ['operations', 'kills']) {
  if (!/^\d+$/.test(values[name])) {
    console.error(`--${name} must be a whole number.`);
    process.exit(1);
  }
}

// The long run is the suite of `npm test` with other numbers.
const jest = [
  '--experimental-vm-modules',
  '--no-warnings',
  'node_modules/jest/bin/jest.js',
  'test/marketplace/simulation',
];
spawn(process.execPath, jest, {
  cwd: fileURLToPath(new URL('../../..', import.meta.url)),
  stdio: 'inherit',
  env: {
    ...process.env,
    SIMULATION_SEED: values.seed,
    SIMULATION_OPERATIONS: values.operations,
    SIMULATION_KILLS: values.kills,
  },
}).on('exit', (code) => process.exit(code ?? 1));
