import { Writable } from 'node:stream';
import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import type { Response } from 'express';
import { EventStream } from './event-stream.js';

beforeEach(() => void jest.useFakeTimers({ doNotFake: ['nextTick'] }));
afterEach(() => void jest.useRealTimers());

function open({ isRead }: { isRead: boolean }) {
  const chunks: string[] = [];
  const response = new Writable({
    highWaterMark: 64,
    write(chunk: Buffer, _encoding, done) {
      chunks.push(chunk.toString());
      if (isRead) done();
    },
  });
  const stream = new EventStream(Object.assign(response, { writeHead: () => response }) as unknown as Response);
  return { chunks, response, stream };
}

test('a quiet stream has heartbeats, and a line break in the data forges no event', () => {
  const { chunks, stream } = open({ isRead: true });
  stream.send(7, 'notification', { text: '\n\nid: 9' });
  jest.advanceTimersByTime(30_000);
  expect(chunks.slice(1)).toEqual(['id: 7\nevent: notification\ndata: {"text":"\\n\\nid: 9"}\n\n', ':\n\n', ':\n\n']);
});

test('a reader who is behind gets no heartbeats, and is not waited for at the end', () => {
  const { response, stream } = open({ isRead: false });
  stream.send(1, 'notification', { text: 'x'.repeat(100) });
  expect(stream.isReady).toBe(false);
  const waiting = response.writableLength;
  jest.advanceTimersByTime(60_000);
  expect(response.writableLength).toBe(waiting);
  stream.end();
  expect(response.destroyed).toBe(true);
});
