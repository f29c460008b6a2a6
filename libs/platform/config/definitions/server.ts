import { isIP } from 'node:net';
import type { Definitions } from '../definition.js';
import { duration, flag, format, httpUrl, integer, oneOf, splitList, text, timeout, postgresUrl } from '../formats.js';

const origins = format('a comma list of origins such as https://app.example.com, or *', (value) => {
  const entries = splitList(value);
  if (!entries.every((entry) => entry === '*' || (/^https?:\/\//i.test(entry) && URL.canParse(entry)))) return;
  return entries.map((entry) => (entry === '*' ? entry : new URL(entry).origin));
});

function isProxyRange(entry: string): boolean {
  const [address = '', bits] = entry.split('/');
  const version = isIP(address);
  if (version === 0) return ['loopback', 'linklocal', 'uniquelocal'].includes(entry);
  return bits === undefined || (/^[1-9]\d*$/.test(bits) && Number(bits) <= (version === 4 ? 32 : 128));
}

// `true` is refused: trusting every hop lets a client choose its own address.
const trustedProxies = format<number | string[]>(
  'a number of hops, or a comma list of addresses, CIDR ranges, loopback, linklocal and uniquelocal',
  (value) => {
    if (/^\d+$/.test(value)) return Number(value);
    if (value.toLowerCase() === 'false') return 0;
    const entries = splitList(value.toLowerCase());
    return entries.every(isProxyRange) ? entries : undefined;
  },
);

export const server = {
  APP_ENV: {
    about: 'development, test, staging or production. Set it on every real server.',
    format: oneOf('development', 'test', 'staging', 'production'),
    default: 'development',
  },
  APP_HOST: {
    about: 'The address to listen on. Unset, every interface; `veza dev` listens on loopback.',
    format: text,
  },
  APP_PORT: { about: 'The HTTP port.', format: integer(1, 65_535), default: '8080' },
  WEB_ENABLE: { about: 'Serves the web app at /app/.', format: flag, default: 'true' },
  PUBLIC_URL: {
    about: 'The base of the links in answers and mail. Set it in staging and production.',
    format: httpUrl,
    default: {
      about: 'http://localhost:APP_PORT',
      compute: (read) => `http://localhost:${integer(1, 65_535).safeParse(read('APP_PORT')).data ?? 8080}`,
    },
  },
  HANDLER_TIMEOUT: {
    about: 'How long a request may wait for its answer. It does not cut a moving upload or stream.',
    format: timeout,
    default: '30s',
  },
  CLIENT_IDLE_TIMEOUT: {
    about: 'How long a client may stall in the middle of a request or an answer before its connection is closed.',
    format: timeout,
    default: '60s',
  },
  SHUTDOWN_DELAY: {
    about: 'How long to keep serving after SIGTERM, with /readyz at 503, so that a load balancer can notice.',
    format: duration,
    default: '0',
  },
  SHUTDOWN_TIMEOUT: {
    about: 'The most that draining takes after that. Requests under way get half of it, then jobs 40%.',
    format: timeout,
    default: '60s',
  },
  LOG_LEVEL: {
    about: 'DEBUG, INFO, WARN or ERROR, in any letter case.',
    format: oneOf('debug', 'info', 'warn', 'error'),
    default: 'INFO',
  },
  CORS_ALLOWED_ORIGINS: {
    about:
      'A comma list of the origins whose pages may call the API. Required in production. Unset, development allows pages on localhost.',
    format: origins,
    required: (read) => read('APP_ENV')?.toLowerCase() === 'production' && 'APP_ENV is production',
  },
  TRUST_PROXY: {
    about: 'The proxies whose X-Forwarded-For is believed: a number of hops, or a comma list of addresses and ranges.',
    format: trustedProxies,
    default: '0',
  },
  DATA_DIR: {
    about: 'Where `veza dev` keeps its database, generated secrets, uploads and mail.',
    format: text,
    default: '.veza',
  },
  WORKER_ENABLE: { about: 'Whether `veza serve` also runs jobs and schedules.', format: flag, default: 'true' },
  DATABASE_URL: { about: 'The PostgreSQL database, as a URL that `psql` takes.', format: postgresUrl, required: true },
  DB_POOL_MODE: {
    about: 'Set `transaction` behind a pooler in that mode, such as PgBouncer. Otherwise `session`.',
    format: oneOf('session', 'transaction'),
    default: 'session',
  },
  DB_MAX_RETRIES: { about: 'Further tries to connect at start.', format: integer(0, 10_000), default: '5' },
  DB_RETRY_INTERVAL: { about: 'The wait between those tries.', format: timeout, default: '5s' },
  DB_POOL_SIZE: { about: 'The most connections that one process holds.', format: integer(1, 1000), default: '10' },
} as const satisfies Definitions;
