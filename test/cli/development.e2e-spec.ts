import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from '@jest/globals';
import pg from 'pg';
import { findEmbeddedDatabase } from '../../apps/cli/src/embedded-database/index.js';
import { type Account, signIn, signUp } from '../harness/accounts.js';
import { synthesiseWav } from '../harness/audio.js';
import type { Child } from '../harness/child.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { descendantsOf, stillAlive } from './processes.js';
import { useWorkspace } from './workspace.js';

// The tests follow one DATA_DIR through its life, in order.
const workspace = useWorkspace();
let server: Child;
let early: Account;

async function onEmbeddedDatabase(statement: string) {
  const client = new pg.Client(await findEmbeddedDatabase(join(workspace.folder, '.veza/database')));
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

/** The ledger lines that the demo printed, as `kind side account amount`. */
function ledgerIn(output: string) {
  return [...output.matchAll(/Ledger, (\w+):\n((?: {6}.*\n)+)/g)]
    .flatMap(([, kind, lines]) => lines!.match(/\S.*/g)!.map((line) => `${kind} ${line.replace(/ +/g, ' ')}`))
    .sort();
}

describe('veza demo with no server running', () => {
  it('starts its own, and sells, splits, pays out and refunds a synthesised track', async () => {
    const { code, stdout, stderr } = await workspace.run(['demo']);
    expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining('starts its own') });
    expect(ledgerIn(stdout)).toEqual([
      'refund credit provider_clearing 12.99 EUR',
      'refund debit platform_fees 1.29 EUR',
      'refund debit seller_reversals 3.51 EUR singer',
      'refund debit seller_reversals 8.19 EUR seller',
      'reversal credit seller_reversals 3.51 EUR singer',
      'reversal credit seller_reversals 8.19 EUR seller',
      'reversal debit seller_paid_out 3.51 EUR singer',
      'reversal debit seller_paid_out 8.19 EUR seller',
      'sale credit platform_fees 1.29 EUR',
      'sale credit seller_payable 3.51 EUR singer',
      'sale credit seller_payable 8.19 EUR seller',
      'sale debit provider_clearing 12.99 EUR',
      'transfer credit seller_paid_out 3.51 EUR singer',
      'transfer credit seller_paid_out 8.19 EUR seller',
      'transfer debit seller_payable 3.51 EUR singer',
      'transfer debit seller_payable 8.19 EUR seller',
    ]);
    expect(stdout.match(/balance 0.00 EUR, paid out 0.00 EUR, debt 0.00 EUR/g)).toHaveLength(2);
    expect(stdout).toMatch(/R-00000001 is the receipt for 12.99 EUR.\s+C-00000001 is the credit note for 12.99 EUR/);
    expect(stdout).toContain('The licence is revoked, and the same link answers 403');
    expect(await findEmbeddedDatabase(join(workspace.folder, '.veza/database'))).toBeUndefined();
  }, 240_000);
});

describe('veza dev', () => {
  beforeAll(async () => {
    const forSamples = 'HLS_ENABLE=false\r\nAUTH_RATE_LIMIT_LOGIN_ATTEMPTS=50\r\n';
    const settings = `\uFEFFexport SELLER_TRANSFER_DELAY="2d" # hold\r\n${forSamples}`;
    await writeFile(join(workspace.folder, '.env'), settings, 'utf16le');
    server = await workspace.startDev();
    early = await signUp(workspace);
  });

  it('says where the app and Swagger are and what to try, and keeps its secrets to their file', async () => {
    expect(/http\S+/.exec(server.output.split('Veza is running')[1]!)![0]).toMatch(/\/app\/$/);
    const swagger = /Swagger UI +(\S+)/.exec(server.output)![1]!;
    expect((await fetch(swagger)).status).toBe(200);
    expect(server.output).toContain('veza demo');
    const { JWT_SECRET, ADMIN_EMAIL: email, ADMIN_PASSWORD: password } = await workspace.secrets();
    for (const secret of [JWT_SECRET, password]) expect(server.output).not.toContain(secret);
    expect((await stat(join(workspace.folder, '.veza/secrets.env'))).mode & 0o777).toBe(0o600);
    const admin = await signIn(workspace, { email: email!, password: password! });
    expect((await expectStatus(200, admin.api.get('/auth/me'))).user.role).toBe('admin');
  });

  it('keeps a second server off its data', async () => {
    const { code, stderr } = await workspace.run(['dev']);
    expect([code, stderr]).toEqual([1, expect.stringContaining(`at ${workspace.api.origin}. Stop it`)]);
  });

  it('carries the demo of a given file, under the settings of its .env', async () => {
    await writeFile(join(workspace.folder, 'Ça va, 夜.wav'), synthesiseWav());
    const { code, stdout, stderr } = await workspace.run(['demo', 'Ça va, 夜.wav']);
    expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining(workspace.api.origin) });
    expect(stdout).toContain('"Ça va, 夜" is ready');
    expect(stdout).toMatch(
      /SELLER_TRANSFER_DELAY holds the payout[^]*8\.19 EUR was withheld[^]*3\.51 EUR was withheld/,
    );
    expect(await onEmbeddedDatabase('SELECT status FROM orders')).toEqual(Array(2).fill({ status: 'refunded' }));
  });

  it('is filled with samples once, however often the demo is asked', async () => {
    const tables = [
      'users',
      'tracks',
      'releases',
      'products',
      'playlists',
      'playlist_entries',
      'track_comments',
      'track_likes',
    ];
    const countRows = () =>
      onEmbeddedDatabase(`SELECT ${tables.map((name) => `(SELECT count(*) FROM ${name}) AS ${name}`).join()}`);
    expect(await workspace.run(['demo', '--fill'])).toMatchObject({ code: 0 });
    const { tracks } = await expectStatus(200, workspace.api.get('/tracks?tag=sample'));
    const onSale = { status: 'ready', on_sale: true, is_preview: false };
    const shown = { cover_url: expect.any(String), release_id: expect.any(String) };
    expect(tracks).toMatchObject(Array(12).fill({ ...onSale, ...shown }));
    expect((await expectStatus(200, workspace.api.get('/playlists'))).playlists).toMatchObject([{ track_count: 8 }]);
    const before = await countRows();
    expect((await workspace.run(['demo', '--fill'])).stdout).toContain('there already');
    // As if the first run had been stopped before its last step.
    await onEmbeddedDatabase('DELETE FROM playlists');
    const { code, stdout } = await workspace.run(['demo', '--fill']);
    expect([code, await countRows()]).toEqual([0, before]);
    await signIn(workspace, { email: 'sample_artist_1@veza.test', password: /password (\S+)/.exec(stdout)![1]! });
  }, 240_000);

  it('tells the demo why a file is no audio', async () => {
    await writeFile(join(workspace.folder, 'notes.flac'), 'These are the lyrics.\n'.repeat(50));
    const { code, stderr } = await workspace.run(['demo', 'notes.flac']);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/tracks answered 4\d\d: .*audio/)]);
  });

  it('takes an admin from veza admin create', async () => {
    const { code, stdout } = await workspace.run(['admin', 'create', '--email', 'second@example.com']);
    expect([code, stdout]).toEqual([0, expect.stringContaining('Created the admin')]);
    const password = /shown only now: (\S+)/.exec(stdout)![1]!;
    const admin = await signIn(workspace, { email: 'second@example.com', password });
    await expectStatus(200, admin.api.get('/admin/users'));
  });

  it('leaves no process after Ctrl-C', async () => {
    const started = descendantsOf(server.pid);
    expect(started.length).toBeGreaterThan(2);
    expect(await server.stop('SIGINT')).toBe(0);
    expect(stillAlive(started)).toEqual([]);
  });

  it('has books that veza ledger verify accepts while it is stopped', async () => {
    expect(await workspace.run(['ledger', 'verify'])).toMatchObject({ code: 0, stdout: 'The books are in order.\n' });
  });

  it('still accepts a token of the run before', async () => {
    server = await workspace.startDev();
    expect((await expectStatus(200, early.api.get('/auth/me'))).user.id).toBe(early.id);
  });

  it('leaves no process after kill -9, and starts again with nothing lost', async () => {
    const late = await signUp(workspace);
    const started = descendantsOf(server.pid);
    await server.stop('SIGKILL');
    await eventually(() => expect(stillAlive(started)).toEqual([]));
    server = await workspace.startDev();
    expect((await expectStatus(200, late.api.get('/auth/me'))).user.id).toBe(late.id);
  });

  it('lets veza admin create promote an account, with a password from standard input', async () => {
    const password = 'a password from a pipe';
    const command = ['admin', 'create', '--email', early.email, '--password-stdin'];
    const { code, stdout } = await workspace.run(command, {}, `${password}\r\n`);
    expect([code, stdout]).toEqual([0, expect.stringContaining('is now an admin')]);
    expect(stdout).not.toContain(password);
    await expectStatus(200, (await signIn(workspace, { email: early.email, password })).api.get('/admin/users'));
  });

  it('has books that veza ledger verify refuses once a balance is off by a cent', async () => {
    const [{ seller_id: seller }] = await onEmbeddedDatabase(
      'UPDATE seller_balances SET paid_out = paid_out + 1 RETURNING seller_id',
    );
    expect(await workspace.run(['ledger', 'verify'])).toEqual({
      code: 1,
      stdout: expect.stringContaining(seller),
      stderr: expect.stringMatching(/The books have \d+ problems/),
    });
  });
});
