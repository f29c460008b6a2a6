import { once } from 'node:events';
import { connect } from 'node:net';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { newCredentials, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { lockTable } from '../harness/table-lock.js';
import { TcpProxy } from '../harness/tcp-proxy.js';
import { Veza } from '../harness/veza.js';

let veza: Veza;
beforeAll(async () => {
  veza = await Veza.prepare({ WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true' });
});
afterAll(() => veza.stop());

const stopsListening = () => eventually(() => expect(fetch(`${veza.url}/healthz`)).rejects.toThrow());

test('during SHUTDOWN_DELAY the process is unready, but serves and asks clients to reconnect', async () => {
  await veza.restart({ SHUTDOWN_DELAY: '10m' });
  expect((await veza.api.get('/readyz')).status).toBe(200);
  void veza.server.child.stop();
  await eventually(async () =>
    expect(await veza.api.get('/readyz')).toMatchObject({ status: 503, body: { status: 'shutting_down' } }),
  );
  expect((await veza.api.get('/healthz')).status).toBe(200);
  const answer = await veza.api.post('/auth/register', newCredentials());
  expect([answer.status, answer.headers.get('connection')]).toEqual([201, 'close']);
  await veza.server.child.stop('SIGKILL');
});

test('a request under way finishes with its job queued, idle connections close, and the log is complete', async () => {
  await veza.restart();
  const { child } = veza.server;
  const idle = connect(Number(veza.env.APP_PORT), '127.0.0.1');
  idle.write('GET /healthz HTTP/1.1\r\nHost: veza\r\n\r\n');
  await once(idle, 'data');
  const idleClosed = once(idle.resume(), 'close');
  const lock = await lockTable(veza.database, 'users');
  const pending = veza.api.post('/auth/register', newCredentials(), { headers: { 'X-Request-Id': 'under-way' } });
  await lock.someoneWaits();

  const exited = child.stop();
  await Promise.all([stopsListening(), idleClosed]);
  void child.stop('SIGINT');
  await lock.release();
  expect((await pending).status).toBe(201);
  expect(await exited).toBe(0);
  expect(await veza.database.query(`SELECT 1 FROM pgboss.job WHERE data->>'requestId' = 'under-way'`)).toHaveLength(1);
  expect(child.logs).toContainEqual(expect.objectContaining({ request_id: 'under-way', status: 201 }));
  expect(child.logs.at(-1).msg).toBe('Stopped');
  expect(child.logs.filter((line) => line.level === 'error')).toEqual([]);
});

test('a connection that never sent a request does not hold up the end', async () => {
  await veza.restart({ SHUTDOWN_TIMEOUT: '1h', CLIENT_IDLE_TIMEOUT: '1h' });
  const unused = connect(Number(veza.env.APP_PORT), '127.0.0.1').on('error', () => undefined);
  await once(unused, 'connect');
  await veza.api.get('/healthz');
  expect(await veza.server.child.stop()).toBe(0);
});

test('a job and a webhook under way are finished and recorded', async () => {
  await veza.restart();
  const [owner, receiver] = await Promise.all([signUp(veza), Receiver.start('silent')]);
  await expectStatus(201, owner.api.post('/webhook-endpoints', { url: receiver.url, events: ['user.updated'] }));
  await owner.api.put(`/users/${owner.id}`, { bio: 'Changed' });
  await eventually(() => expect(receiver.requests).toHaveLength(1));
  const lock = await lockTable(veza.database, 'webhook_deliveries');
  const [job] = await veza.database.query(
    `INSERT INTO pgboss.job (name, data) VALUES ('delete-old-deliveries', '{}') RETURNING id`,
  );
  await lock.someoneWaits();

  const exited = veza.server.child.stop();
  await stopsListening();
  await lock.release();
  const stateOfJob = () => veza.database.query('SELECT state FROM pgboss.job WHERE id = $1', [job.id]);
  await eventually(async () => expect(await stateOfJob()).toEqual([{ state: 'completed' }]));
  receiver.requests[0]!.response.end();
  expect(await exited).toBe(0);
  expect(await veza.database.query('SELECT status FROM webhook_deliveries')).toEqual([{ status: 'succeeded' }]);
  receiver.stop();
});

test('a job that outlasts its share of SHUTDOWN_TIMEOUT is handed back', async () => {
  await veza.restart({ SHUTDOWN_TIMEOUT: '10s', HANDLER_TIMEOUT: '1h' });
  const lock = await lockTable(veza.database, 'webhook_deliveries');
  const [job] = await veza.database.query(
    `INSERT INTO pgboss.job (name) VALUES ('delete-old-deliveries') RETURNING id`,
  );
  await lock.someoneWaits();
  const exited = veza.server.child.stop();
  const stateOfJob = () => veza.database.query('SELECT state FROM pgboss.job WHERE id = $1', [job.id]);
  await eventually(async () => expect(await stateOfJob()).toEqual([{ state: 'retry' }])).finally(lock.release);
  await exited;
});

test('SHUTDOWN_TIMEOUT ends a drain that a hung database would hold up', async () => {
  const proxy = await TcpProxy.before(veza.database.url);
  await veza.restart({ DATABASE_URL: proxy.url, SHUTDOWN_TIMEOUT: '500ms', HANDLER_TIMEOUT: '1h' });
  proxy.hang();
  expect((await veza.api.get('/readyz')).status).toBe(503);
  expect(await veza.server.child.stop()).toBe(1);
  expect(veza.server.child.output).toContain('Draining did not finish (see SHUTDOWN_TIMEOUT)');
  await proxy.stop();
});
