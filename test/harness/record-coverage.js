// Preloaded into each child process by `npm run test:cov`. NODE_V8_COVERAGE would also write every dependency and its
// source map, for each of some hundred processes.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { Session } from 'node:inspector';
import { join } from 'node:path';

const DIST = new URL('../../dist/', import.meta.url).href;

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });

// Ends the process as abruptly as SIGKILL, but with its coverage written.
process.on('SIGUSR2', () => process.exit());
process.on('exit', () => {
  session.post('Profiler.takePreciseCoverage', (error, coverage) => {
    if (error) throw error;
    const result = coverage.result.filter(({ url }) => url.startsWith(DIST));
    writeFileSync(join(process.env.TEST_COVERAGE_DIR, `${randomUUID()}.json`), JSON.stringify({ result }));
  });
});
