// Runs `npm audit` on what is shipped. It fails on a finding or on an error, but not where the registry has no audit.
import { spawnSync } from 'node:child_process';

const NOT_OFFERED = [403, 404, 405, 410, 501];

const args = ['audit', '--omit=dev', '--json', ...process.argv.slice(2)];
const { stdout, stderr, status } = spawnSync('npm', args, { encoding: 'utf8' });
const report = stdout?.startsWith('{') ? JSON.parse(stdout) : {};

if (report.vulnerabilities) {
  const findings = Object.values(report.vulnerabilities);
  for (const { name, severity, range, via } of findings) {
    console.log(`${name} ${range} (${severity})`);
    for (const cause of via) console.log(`  ${cause.title ? `${cause.title}: ${cause.url}` : `through ${cause}`}`);
  }
  if (findings.length === 0) console.log('The registry reports no known vulnerability.');
  process.exitCode = status ?? 1;
} else if (NOT_OFFERED.includes(report.statusCode)) {
  console.log(`The registry offers no audit (it returned ${report.statusCode}), so NOTHING WAS CHECKED.`);
} else {
  console.error(`The audit failed: ${report.message ?? stderr}`);
  process.exitCode = 1;
}
