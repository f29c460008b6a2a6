import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { eventually } from '../harness/eventually.js';
import { Veza } from '../harness/veza.js';

let veza: Veza;
beforeAll(async () => {
  veza = await Veza.start();
});
afterAll(() => veza.stop());

test('an unknown route is a problem+json that carries the request id, as does the log', async () => {
  const answer = await veza.api.get('/nowhere?token=hush', { headers: { 'X-Request-Id': 'trace-1' } });
  expect(answer.headers.get('content-type')).toContain('application/problem+json');
  expect(answer.headers.get('x-request-id')).toBe('trace-1');
  expect(answer.body).toMatchObject({
    status: 404,
    title: 'Not Found',
    code: 'route_not_found',
    request_id: 'trace-1',
  });
  await eventually(() =>
    expect(veza.server.child.logs).toContainEqual(expect.objectContaining({ request_id: 'trace-1', status: 404 })),
  );
  expect(veza.server.child.output).not.toContain('hush');
});

test('Swagger UI is served, with security headers', async () => {
  const page = await veza.api.get(`${veza.url}/swagger/index.html`);
  expect(page.bytes.toString()).toContain('<title>Veza API</title>');
  expect(page.headers.get('x-content-type-options')).toBe('nosniff');
  expect(page.headers.get('x-powered-by')).toBeNull();
});
