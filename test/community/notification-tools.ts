import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { eventually } from '../harness/eventually.js';
import { atSuiteEnd } from '../harness/suite-end.js';
import type { Veza } from '../harness/veza.js';

/** Reads GET /notifications/stream as a web page does, with `fetch`. */
export async function listen({ url }: { url: string }, token: string, lastEventId?: string) {
  const closing = new AbortController();
  atSuiteEnd(() => closing.abort());
  const response = await fetch(`${url}/api/v1/notifications/stream`, {
    headers: { authorization: `Bearer ${token}`, ...(lastEventId && { 'last-event-id': lastEventId }) },
    signal: closing.signal,
  });
  let text = '';
  const read = async () => {
    for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) text += chunk;
  };
  const events = () =>
    [...text.matchAll(/^id: (.*)\nevent: (.*)\ndata: (.*)\n\n/gm)].map(([, id, event, data]) => ({
      id: id!,
      event,
      data: JSON.parse(data!),
    }));
  return {
    response,
    events,
    notifications: () => events().flatMap(({ event, data }) => (event === 'notification' ? [data] : [])),
    ended: read().then(
      () => 'ended',
      () => 'broken',
    ),
    close: () => closing.abort(),
  };
}

/** Waits until every event so far has become its notifications and mail, so that a test can assert an absence. */
export function settled({ database }: Veza) {
  return eventually(async () => {
    const waiting = await database.query(
      `SELECT 1 FROM outbox_events UNION ALL SELECT 1 FROM notification_drafts
       UNION ALL SELECT 1 FROM documents WHERE number IS NULL
       UNION ALL SELECT 1 FROM pgboss.job WHERE name LIKE 'send-%' AND state < 'completed'`,
    );
    expect(waiting).toEqual([]);
  });
}

/** All mail to the address but its verification link, oldest first. */
export async function mailsTo(veza: Veza, { email }: { email: string }) {
  await settled(veza);
  const folder = join(veza.folder, 'mail');
  const names = (await readdir(folder)).filter((name) => name.endsWith('.eml')).sort();
  const sources = await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')));
  const mails = await Promise.all(
    sources
      .filter((source) => source.includes(`To: ${email}`))
      .map(async (source) => ({ ...(await simpleParser(source)), source })),
  );
  return mails.filter(({ text }) => !text?.includes('verify-email'));
}
