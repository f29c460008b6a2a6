import { loadSettings } from '#libs/platform/config';
import { clamdCheck, ffmpegCheck } from '../doctor/audio-checks.js';
import { databaseCheck } from '../doctor/database-check.js';
import { hyperswitchCheck, stripeCheck } from '../doctor/provider-checks.js';
import { runCheck } from '../doctor/run-check.js';
import { mailCheck, rabbitmqCheck, redisCheck } from '../doctor/service-checks.js';
import { policiesCheck, publicUrlCheck, settingsCheck } from '../doctor/setting-checks.js';
import { diskCheck, s3Check } from '../doctor/storage-checks.js';
import { taxCheck } from '../doctor/tax-check.js';

const CHECKS = [
  settingsCheck,
  databaseCheck,
  diskCheck,
  s3Check,
  ffmpegCheck,
  clamdCheck,
  mailCheck,
  hyperswitchCheck,
  stripeCheck,
  taxCheck,
  redisCheck,
  rabbitmqCheck,
  publicUrlCheck,
  policiesCheck,
];

const row = (level: string, name: string, text = ''): string => `${level.padEnd(9)}${name.padEnd(13)}${text}`.trimEnd();

export async function doctor(): Promise<void> {
  const settings = loadSettings();
  const running = CHECKS.map((check) => ({
    name: check.name,
    result: (check.applies?.(settings) ?? true) ? runCheck(check, settings) : undefined,
  }));
  const counts = { fault: 0, warning: 0 };
  for (const { name, result } of running) {
    const findings = await result;
    if (!findings?.length) console.log(row(findings ? 'ok' : 'not set', name));
    for (const { level, problem, remedy } of findings ?? []) {
      counts[level]++;
      console.log(`${row(level, name, problem)}\n${row('', '', `To mend: ${remedy}`)}`);
    }
  }
  const summary = `\nFaults: ${counts.fault}. Warnings: ${counts.warning}.\n`;
  await new Promise((resolve) => process.stdout.write(summary, resolve));
  // A check that was given up may still hold a connection open.
  process.exit(counts.fault > 0 ? 1 : 0);
}
