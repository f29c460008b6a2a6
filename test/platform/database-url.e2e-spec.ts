import { execFileSync } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { postgresUrl } from '../../libs/platform/config/formats.js';
import { resolveConnection } from '../../libs/platform/database/index.js';
import { findLocaleWarning } from '../../libs/platform/database/locale.js';
import { withClient } from '../../libs/platform/database/with-client.js';
import { createDatabase, type TestDatabase } from '../harness/database.js';
import { freePort } from '../harness/free-port.js';
import { type PgBouncer, startPgBouncer } from '../harness/pgbouncer.js';
import { describeWith } from '../harness/services.js';

// PgBouncer is the server here, because it gives TLS and a Unix socket with no second PostgreSQL.
describeWith(['pgbouncer', 'openssl'], 'DATABASE_URL', () => {
  let database: TestDatabase;
  let folder: string;
  let tls: PgBouncer;
  let plain: PgBouncer;
  let parts: Record<string, string | number>;

  function makeCertificate(name: string) {
    const subject = `-subj /CN=${name} -addext subjectAltName=DNS:localhost`;
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout ${name}.key`;
    execFileSync('openssl', `req -x509 ${key} ${subject} -out ${name}.crt`.split(' '), { cwd: folder, stdio: 'pipe' });
    return join(folder, `${name}.crt`);
  }

  beforeAll(async () => {
    database = await createDatabase({ migrated: false });
    folder = await mkdtemp(join(tmpdir(), 'veza-certificates-'));
    const [ca, otherCa] = [makeCertificate('own'), makeCertificate('other')];
    plain = await startPgBouncer(database.url, { pool_mode: 'session' });
    tls = await startPgBouncer(
      database.url,
      { pool_mode: 'session', client_tls_sslmode: 'require', client_tls_cert_file: 'crt', client_tls_key_file: 'key' },
      { crt: await readFile(ca), key: await readFile(join(folder, 'own.key')) },
    );
    const { username, password } = new URL(database.url);
    parts = {
      ca,
      otherCa,
      login: `${username}:${password}`,
      db: database.name,
      named: `localhost:${tls.port}`,
      tls: `127.0.0.1:${tls.port}`,
      plain: `127.0.0.1:${plain.port}`,
      closed: `127.0.0.1:${await freePort()}`,
      socket: plain.folder,
      encodedSocket: encodeURIComponent(plain.folder),
      port: plain.port,
    };
  });

  afterAll(async () => {
    await Promise.all([tls.stop(), plain.stop(), rm(folder, { recursive: true })]);
    await database.drop();
  });

  const resolve = (rest: string) =>
    resolveConnection(
      postgresUrl.parse(`postgresql://{login}@${rest}`.replace(/\{(\w+)}/g, (_all, name) => String(parts[name]))),
    );

  test.each([
    ['{named}/{db}?sslmode=verify-full&sslrootcert={ca}', undefined],
    ['{named}/{db}?sslmode=require&sslrootcert={ca}', undefined],
    ['{tls}/{db}?sslmode=verify-ca&sslrootcert={ca}', 'names another host'],
    ['{tls}/{db}?sslmode=require&sslrootcert={ca}', 'names another host'],
    ['{tls}/{db}?sslmode=require', 'cannot be verified'],
    ['{tls}/{db}?sslmode=prefer', 'cannot be verified'],
    ['{tls}/{db}', 'cannot be verified'],
    ['{tls}/{db}?sslmode=no-verify', undefined],
    ['{plain}/{db}?sslmode=prefer', 'not encrypted'],
    ['{plain}/{db}?sslmode=allow', 'not encrypted'],
    ['{plain}/{db}?connect_timeout=10', undefined],
    ['{plain}/{db}?channel_binding=require', 'channel_binding in DATABASE_URL is ignored'],
    ['/{db}?host={socket}&port={port}&sslmode=require', undefined],
    ['{encodedSocket}:{port}/{db}', undefined],
    ['{plain}?dbname={db}', undefined],
    ['{closed},{plain}/{db}?target_session_attrs=read-write', undefined],
  ])('%s connects, with the warning %s', async (rest, warning) => {
    const { url, warnings } = await resolve(rest);
    const { rows } = await withClient(url, (client) => client.query('SELECT current_database() AS name'));
    expect(rows).toEqual([{ name: database.name }]);
    expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test.each([
    ['{named}/{db}?sslmode=verify-full', /self.signed/],
    ['{named}/{db}?sslmode=verify-ca', /self.signed/],
    ['{named}/{db}?sslmode=require&sslrootcert=system', /self.signed/],
    ['{named}/{db}?ssl=true', /self.signed/],
    ['{named}/{db}?sslmode=require&sslrootcert={otherCa}', /self.signed/],
    ['{tls}/{db}?sslmode=verify-full&sslrootcert={ca}', /does not match/],
    ['{plain}/{db}?sslmode=require', /does not support SSL/],
    ['{tls}/{db}?sslmode=disable', /SSL required/],
    ['{tls}/{db}?sslmode=required', /self.signed/],
  ])('%s is refused', async (rest, reason) => {
    await expect(resolve(rest)).rejects.toMatchObject({ message: expect.stringMatching(reason) });
  });
});

test.each([
  ['', false],
  [`TEMPLATE template0 ENCODING 'UTF8' LOCALE_PROVIDER libc LOCALE 'C'`, true],
  [`TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE_PROVIDER libc LOCALE 'C'`, true],
])('a database made with "%s" gets a warning about search: %s', async (options, isWarned) => {
  const database = await createDatabase({ migrated: false, options });
  const warning = await findLocaleWarning(database.url).finally(() => database.drop());
  expect(warning).toEqual(isWarned ? expect.stringContaining('case-sensitive') : undefined);
});
