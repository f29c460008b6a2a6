// Runs the tests and reports the lines that ran, in Jest itself or in any server that a suite started.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import libCoverage from 'istanbul-lib-coverage';
import { createContext } from 'istanbul-lib-report';
import reports from 'istanbul-reports';

const RAW = resolve('coverage/raw');

function runNode(args, env = {}) {
  return spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }).status ?? 1;
}

function runTests() {
  const jest = [
    '--experimental-vm-modules',
    '--no-warnings',
    'node_modules/jest/bin/jest.js',
    ...process.argv.slice(2),
  ];
  const coverage = [
    '--coverage',
    '--coverageProvider=v8',
    '--coverageReporters=json',
    `--coverageDirectory=${RAW}/jest`,
  ];
  return runNode([...jest, ...coverage], { TEST_COVERAGE_DIR: `${RAW}/v8` });
}

/** Maps what the child processes recorded from dist/ back to the sources. `--all` adds the files that none loaded. */
function convertChildren() {
  const files = ['--all', '--src=dist', '--include=dist/apps/**', '--include=dist/libs/**', '--merge-async'];
  const output = ['--reporter=json', `--temp-directory=${RAW}/v8`, `--reports-dir=${RAW}/children`];
  if (runNode(['node_modules/c8/bin/c8.js', 'report', ...files, ...output]) !== 0) process.exit(1);
}

/** Lines only: Jest and the build use different compilers, whose branches and functions do not line up. */
function mergeLines() {
  const map = libCoverage.createCoverageMap();
  const results = ['children', 'jest'].map((name) => `${RAW}/${name}/coverage-final.json`).filter(existsSync);
  for (const { path, s, statementMap } of results.flatMap((file) => Object.values(JSON.parse(readFileSync(file))))) {
    if (!/^(apps|libs)\//.test(relative('.', path))) continue;
    map.addFileCoverage({ path, s, statementMap, b: {}, branchMap: {}, f: {}, fnMap: {} });
  }
  return map;
}

function printSummary(map) {
  const groups = new Map();
  for (const path of map.files().sort()) {
    for (const name of ['all', relative('.', path).split('/', 2).join('/')]) {
      if (!groups.has(name)) groups.set(name, libCoverage.createCoverageSummary());
      groups.get(name).merge(map.fileCoverageFor(path).toSummary());
    }
  }
  for (const [name, { lines }] of groups) console.log(`${name.padEnd(20)}${lines.pct}% of ${lines.total} lines`);
}

rmSync('coverage', { recursive: true, force: true });
mkdirSync(`${RAW}/v8`, { recursive: true });
process.exitCode = runTests();
convertChildren();
const coverageMap = mergeLines();
rmSync(RAW, { recursive: true });
reports.create('lcov').execute(createContext({ dir: 'coverage', coverageMap }));
printSummary(coverageMap);
console.log('Each line is shown in coverage/lcov-report/index.html.');
