import { existsSync, readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { describe, test } from '@jest/globals';

function withPort(written: string, usualPort: number) {
  const url = new URL(written);
  url.port ||= String(usualPort);
  return url.href;
}

export const REDIS_URL = withPort(process.env.TEST_REDIS_URL ?? 'redis://127.0.0.1', 6379);
export const RABBITMQ_URL = withPort(process.env.TEST_RABBITMQ_URL ?? 'amqp://guest:guest@127.0.0.1', 5672);

const PROGRAMS = {
  clamd: ['clamd'],
  // The headless shell needs much less CPU than the whole browser.
  chromium: ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'],
  curl: ['curl'],
  jq: ['jq'],
  nginx: ['nginx'],
  initdb: ['initdb'],
  'systemd-analyze': ['systemd-analyze'],
  openssl: ['openssl'],
  pgbouncer: ['pgbouncer'],
  promtool: ['promtool'],
  ffmpeg: ['ffmpeg'],
  ffprobe: ['ffprobe'],
};

type Program = keyof typeof PROGRAMS;
type Need = Program | 'redis' | 'rabbitmq';

/** Debian keeps PostgreSQL's server programs off PATH. */
const POSTGRES_ROOT = '/usr/lib/postgresql';
const POSTGRES_FOLDERS = (existsSync(POSTGRES_ROOT) ? readdirSync(POSTGRES_ROOT) : []).map((version) =>
  join(POSTGRES_ROOT, version, 'bin'),
);

/** Where a program is installed, if it is. */
export function programPath(program: Program) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin', ...POSTGRES_FOLDERS];
  return PROGRAMS[program].flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function absenceOf(url: string, variable: string) {
  const { hostname, port, host } = new URL(url);
  return new Promise<string | undefined>((resolve) => {
    const socket = connect({ host: hostname, port: Number(port), timeout: 10_000 });
    const settle = (reason?: string) => {
      socket.destroy();
      resolve(reason);
    };
    const absent = () => settle(`nothing listens at ${host} (start it, or set ${variable})`);
    socket.on('connect', settle).on('error', absent).on('timeout', absent);
  });
}

const SERVER_ABSENCES = {
  redis: await absenceOf(REDIS_URL, 'TEST_REDIS_URL'),
  rabbitmq: await absenceOf(RABBITMQ_URL, 'TEST_RABBITMQ_URL'),
};

function whyMissing(need: Need) {
  if (need === 'redis' || need === 'rabbitmq') return SERVER_ABSENCES[need];
  return programPath(need) ? undefined : 'it is not on PATH';
}

/**
 * A `describe` for tests that need a service or program. Without it they are skipped and the run says why; with
 * REQUIRE_TEST_SERVICES=true they fail instead. Put the hooks that use the service inside `suite`.
 */
export function describeWith(needs: Need | Need[], name: string, suite: () => void) {
  const reason = [needs]
    .flat()
    .flatMap((need) => (whyMissing(need) ? `needs ${need}, but ${whyMissing(need)}` : []))
    .join('; ');
  if (!reason) {
    describe(name, suite);
  } else if (process.env.REQUIRE_TEST_SERVICES === 'true') {
    test(name, () => {
      throw new Error(`This suite ${reason}`);
    });
  } else {
    process.stderr.write(`SKIPPED "${name}": ${reason}\n`);
    describe.skip(name, suite);
  }
}
