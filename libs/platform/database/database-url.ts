import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';

/** One way to reach a server, as a URL that node-postgres reads as we mean it. */
export interface ConnectionAttempt {
  url: string;
  /** What this way gives up, when an earlier one was safer. */
  warning?: string;
}

type Parameters = Record<string, string | undefined>;
type Encryption = Omit<ConnectionAttempt, 'url'> & { parameters: Parameters };

const URL_PARTS = /^[a-z]+:\/\/(?:([^:/?]*)(?::([^/?]*))?@)?([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/is;
const SOCKET_FOLDERS = ['/var/run/postgresql'];
const UNSUPPORTED = ['channel_binding', 'passfile', 'requirepeer', 'service', 'sslcrl', 'sslcrldir', 'sslpassword'];

const PLAIN: Encryption = { parameters: { sslmode: 'disable' } };
const VERIFIED: Encryption = { parameters: { sslmode: 'verify-full' } };
const CA_ONLY: Encryption = { parameters: { sslmode: 'verify-ca', uselibpqcompat: 'true' } };
const UNVERIFIED: Encryption = { parameters: { sslmode: 'no-verify' } };

const weaker = (encryption: Encryption, state: string): Encryption => ({
  ...encryption,
  warning: `The database connection is ${state}. To refuse that, give DATABASE_URL sslmode=verify-full, with sslrootcert for a private CA.`,
});

/** A stray `%` stands for itself. */
function decode(text = ''): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Splits a URL by libpq's grammar, which allows several hosts, or a user and no host. `new URL` refuses both. */
function readParameters(databaseUrl: string): Parameters {
  const [, user, password, authority = '', dbname, query] = URL_PARTS.exec(databaseUrl) ?? [];
  const servers = authority.split(',').map((server) => /^\[?(.*?)]?(?::(\d*))?$/s.exec(server) ?? []);
  return {
    user: decode(user),
    password: decode(password),
    dbname: decode(dbname),
    host: servers.map(([, host]) => decode(host)).join(),
    port: servers.map(([, , port]) => port).join(),
    ...Object.fromEntries([...new URLSearchParams(query)].filter(([, value]) => value)),
  };
}

/** What each `sslmode` accepts is what libpq accepts, but a certificate that can be verified always is. */
function encryptionsOf(given: Parameters): Encryption[] {
  const { sslmode, sslrootcert, sslcert, sslnegotiation, ssl, uselibpqcompat } = given;
  // These are node-postgres's own spellings.
  if (uselibpqcompat || (ssl && !sslmode)) return [{ parameters: {} }];
  if (sslrootcert === 'system') return [{ parameters: { ...VERIFIED.parameters, sslrootcert: undefined } }];
  const encrypted = [
    VERIFIED,
    sslrootcert
      ? weaker(CA_ONLY, 'encrypted, but the certificate names another host')
      : weaker(UNVERIFIED, "encrypted, but the server's certificate cannot be verified"),
  ];
  const preferred = [...encrypted, weaker(PLAIN, 'not encrypted')];
  if (!sslmode) return (sslrootcert ?? sslcert ?? sslnegotiation) ? encrypted : [PLAIN, ...encrypted];
  const modes = new Map([
    ['disable', [PLAIN]],
    ['allow', preferred],
    ['prefer', preferred],
    ['require', encrypted],
    ['verify-ca', sslrootcert ? encrypted : [VERIFIED]],
    ['no-verify', [UNVERIFIED]],
  ]);
  // A misspelt mode is the strictest, as it is for node-postgres.
  return modes.get(sslmode) ?? [VERIFIED];
}

function serversOf({ host, hostaddr, port = '' }: Parameters): { host: string; port?: string }[] {
  const ports = port.split(',');
  const hosts = [host, hostaddr, process.env.PGHOST].find(Boolean)?.split(',');
  return (hosts ?? ['localhost', ...SOCKET_FOLDERS.filter((folder) => existsSync(folder))]).map((name, index) => ({
    host: name,
    port: ports[index] ?? ports[0],
  }));
}

function toUrl({ dbname = '', ...parameters }: Parameters): string {
  const given = Object.entries(parameters).filter((entry): entry is [string, string] => Boolean(entry[1]));
  return `postgres:///${encodeURI(dbname)}?${new URLSearchParams(given).toString()}`;
}

/** For each server that a libpq URL names, the ways to reach it, in the order in which to try them. */
export function connectionAttempts(databaseUrl: string): ConnectionAttempt[][] {
  const { PGSSLMODE, PGSSLROOTCERT, PGUSER, USER } = process.env;
  const given = readParameters(databaseUrl);
  if (!given.ssl && PGSSLMODE) given.sslmode ??= PGSSLMODE;
  if (given.sslmode && PGSSLROOTCERT) given.sslrootcert ??= PGSSLROOTCERT;
  if (![given.user, PGUSER, USER].some(Boolean)) given.user = userInfo().username;
  return serversOf(given).map((server) =>
    // PostgreSQL never encrypts a Unix socket.
    (server.host.startsWith('/') ? [PLAIN] : encryptionsOf(given)).map(({ parameters, warning }) => ({
      url: toUrl({ ...given, ...server, ...parameters }),
      warning,
    })),
  );
}

/** The parameters of the URL that libpq obeys and node-postgres does not. */
export function unsupportedParameters(databaseUrl: string): string[] {
  const given = readParameters(databaseUrl);
  return [...UNSUPPORTED, ...(given.host ? ['hostaddr'] : [])].filter((name) => given[name]);
}
