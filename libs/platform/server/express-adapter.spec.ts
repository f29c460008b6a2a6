import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '@jest/globals';
import type { Express } from 'express';
import { VezaExpressAdapter } from './express-adapter.js';

test('Express finds the prototypes that it wants on a request and its response, and leaves them', async () => {
  const adapter = new VezaExpressAdapter();
  adapter.initHttpServer();
  const server = adapter.getHttpServer() as Server;
  let atCreation: unknown[] = [];
  server.prependListener('request', (...messages) => (atCreation = messages.map(Object.getPrototypeOf)));
  adapter.getInstance<Express>().get('/', (request, response) => {
    const unchanged = [request, response].map((message, index) => Object.getPrototypeOf(message) === atCreation[index]);
    response.json({ unchanged, query: request.query });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?q=1`);
    expect(await response.json()).toEqual({ unchanged: [true, true], query: { q: '1' } });
  } finally {
    server.close().closeAllConnections();
  }
});
