import { beforeAll, describe, expect, test } from '@jest/globals';
import { mailedToken } from '../accounts/mailbox.js';
import { type Account, createApiKey, signIn, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { type Product, times, useShop } from '../harness/shop.js';
import type { Server } from '../harness/veza.js';
import { listen, mailsTo, settled } from './notification-tools.js';

const TITLE = '<b>Night</b> & =?utf-8?q?Day?=';

const shop = useShop({ SELLER_TRANSFER_DELAY: '0', SELLER_TRANSFER_RETRY_INTERVAL: '200ms' });
let artist: Account, ann: Account, bob: Account, cy: Account;
let trackId: string;

async function inbox({ api }: Account, query = 'limit=100') {
  await settled(shop.veza);
  return expectStatus(200, api.get(`/notifications?${query}`));
}

const ofKind = async (account: Account, ...kinds: string[]): Promise<any[]> =>
  (await inbox(account)).notifications.filter(({ kind }: any) => kinds.includes(kind));
const textsOf = async (account: Account, ...kinds: string[]) => (await ofKind(account, ...kinds)).map((n) => n.text);
const subjectsTo = async (account: Account) => (await mailsTo(shop.veza, account)).map(({ subject }) => subject);
const comment = ({ api }: Account) => expectStatus(201, api.post(`/tracks/${trackId}/comments`, { body: 'Louder' }));
const like = ({ api }: Account) => expectStatus(200, api.post(`/tracks/${trackId}/like`));
const choose = ({ api }: Account, kind: string, email: boolean) =>
  api.put('/notifications/preferences', { preferences: [{ kind, email }] });

beforeAll(async () => {
  const { veza } = shop;
  [artist, ann, bob, cy] = await Promise.all([signUpCreator(veza), signUp(veza), signUp(veza), signUp(veza)]);
  trackId = (await processed(artist.api, (await uploadTrack(artist.api, { title: TITLE })).id)).id;
  const token = await mailedToken(veza, artist.email, '');
  await expectStatus(200, veza.api.post('/auth/verify-email', { token }));
});

describe('the list', () => {
  test('tells how processing has ended', async () => {
    const ofUnknownCodec = synthesiseWav();
    ofUnknownCodec.writeUInt16LE(0x7777, 20);
    const { id } = await processed(artist.api, (await uploadTrack(artist.api, { title: 'Bad' }, ofUnknownCodec)).id);
    expect(await inbox(artist)).toMatchObject({
      unread_count: 2,
      notifications: [
        { kind: 'track_failed', track_id: id, text: '“Bad” could not be processed.', actor: null },
        { kind: 'track_ready', track_id: trackId, text: `“${TITLE}” is ready to play.`, read_at: null },
      ],
    });
    expect(await subjectsTo(artist)).toEqual(['Your upload could not be processed']);
  });

  test("makes one notification of a burst of likes, with no repeat and none of one's own", async () => {
    await expectStatus(200, choose(artist, 'like', true));
    await Promise.all([ann, bob, artist].map(like));
    const [burst, ...others] = await ofKind(artist, 'like');
    expect([burst.count, others]).toEqual([2, []]);

    await expectStatus(200, artist.api.post('/notifications/read', { all: true }));
    await expectStatus(204, ann.api.delete(`/tracks/${trackId}/like`));
    await like(ann);
    expect((await inbox(artist)).unread_count).toBe(0);

    await like(cy);
    expect(await ofKind(artist, 'like')).toMatchObject([
      { id: burst.id, count: 3, read_at: null, text: `${cy.username} and 2 others liked “${TITLE}”.` },
    ]);
    expect((await subjectsTo(artist)).filter((subject) => subject?.includes('liked'))).toHaveLength(1);
  });

  test('names no private profile, and hides what a blocked user did', async () => {
    await expectStatus(200, bob.api.post(`/users/${artist.id}/follow`));
    expect(await textsOf(artist, 'follow')).toEqual([`${bob.username} followed you.`]);
    await expectStatus(200, bob.api.put('/users/me/settings', { profile_visibility: 'private' }));
    expect(await textsOf(artist, 'follow')).toEqual(['Someone followed you.']);
    expect(JSON.stringify(await inbox(artist))).not.toContain(bob.username);
    await expectStatus(200, bob.api.put('/users/me/settings', { profile_visibility: 'public' }));

    const before = await inbox(artist);
    await expectStatus(204, artist.api.post(`/users/${bob.id}/block`));
    expect(await textsOf(artist, 'follow')).toEqual([]);
    expect((await inbox(artist)).unread_count).toBe(before.unread_count - 1);
    await expectStatus(204, artist.api.delete(`/users/${bob.id}/block`));
  });

  test('has invitations, once however often they are repeated, and no later title of a private track', async () => {
    const { id } = await uploadTrack(artist.api, { title: 'Draft', visibility: 'private' });
    const seat = `/tracks/${id}/collaborators/${ann.id}`;
    for (let round = 0; round < 2; round++) {
      await expectStatus(200, artist.api.put(seat, { role: 'viewer' }));
      await expectStatus(200, ann.api.post(`/tracks/${id}/collaborators/accept`));
      await expectStatus(204, artist.api.delete(seat));
      await settled(shop.veza);
    }
    await expectStatus(200, artist.api.put(`/tracks/${id}`, { title: 'Secret' }));
    const { playlist } = await expectStatus(201, artist.api.post('/playlists', { title: 'Ours' }));
    await expectStatus(200, artist.api.put(`/playlists/${playlist.id}/collaborators/${ann.id}`, { role: 'viewer' }));

    expect((await inbox(ann)).notifications).toMatchObject([
      { kind: 'playlist_invitation', playlist_id: playlist.id },
      { kind: 'track_invitation', track_id: id, count: 1, text: `${artist.username} invited you to work on “Draft”.` },
    ]);
    expect(await textsOf(artist, 'invitation_answer')).toContain(`${ann.username} joined “Draft”.`);
    // Her address is not verified.
    expect(await subjectsTo(ann)).toEqual([]);
  });

  test("tells the owner of an editor's version despite a block, and the editor how its processing ended", async () => {
    const editor = await signUp(shop.veza);
    const { id } = await uploadTrack(artist.api, { title: 'Duet' });
    await expectStatus(200, artist.api.put(`/tracks/${id}/collaborators/${editor.id}`, { role: 'editor' }));
    await expectStatus(200, editor.api.post(`/tracks/${id}/collaborators/accept`));
    await expectStatus(204, artist.api.post(`/users/${editor.id}/block`));
    for (const { api } of [artist, editor]) await uploadVersion(api, id, synthesiseWav());
    await processed(artist.api, id);

    expect(await ofKind(artist, 'track_version')).toMatchObject([{ track_id: id, actor: null }]);
    expect(await subjectsTo(artist)).toContain('Your track has new audio');
    expect(await textsOf(editor, 'track_ready', 'track_version')).toEqual(['“Duet” is ready to play.']);
  });

  test('pages, and marks as read only what is named and is your own', async () => {
    const first = await inbox(ann, 'limit=1');
    const second = await inbox(ann, `limit=1&cursor=${first.next_cursor}`);
    expect(second).toMatchObject({ notifications: [{ kind: 'track_invitation' }], next_cursor: null });
    const ids = [first.notifications[0].id];
    for (const { api } of [artist, cy]) await expectStatus(200, api.post('/notifications/read', { ids }));
    expect((await inbox(ann)).unread_count).toBe(2);
    expect(await expectStatus(200, ann.api.post('/notifications/read', { ids }))).toEqual({ unread_count: 1 });
    for (const body of [{}, { all: false }, { ids, all: true }, { ids: ['1'] }]) {
      await expectStatus(400, ann.api.post('/notifications/read', body));
    }
  });
});

describe('mail', () => {
  const commentMails = async () => (await mailsTo(shop.veza, artist)).filter((m) => m.subject?.includes('comment'));

  test("has two parts, keeps a user's text as text, and is switched off by one click", async () => {
    await comment(ann);
    const [mail] = await commentMails();
    expect(mail!.text).toContain(`${ann.username} commented on “${TITLE}”.`);
    expect(mail!.text).toContain(`${shop.veza.url}/app/tracks/${trackId}`);
    expect(mail!.html).toContain('&#60;b&#62;Night');
    expect(mail!.source).toContain('List-Unsubscribe-Post: List-Unsubscribe=One-Click');
    const link = /^List-Unsubscribe: <(.+)>/m.exec(mail!.source)![1]!;
    expect(mail!.html).toContain(link);

    const switchedOn = async () =>
      (await expectStatus(200, artist.api.get('/notifications/preferences'))).preferences
        .filter(({ email }: any) => email)
        .map(({ kind }: any) => kind);
    const before: string[] = await switchedOn();
    const page = await shop.veza.api.get(link);
    expect(page.bytes.toString()).toContain('<form method="post">');
    expect(page.headers.get('content-security-policy')).toContain(`form-action 'self'`);
    await expectStatus(400, shop.veza.api.post(link.replace('.comment.', '.sale.')));
    await expectStatus(400, shop.veza.api.post(link.replace(artist.id, ann.id)));
    expect(await switchedOn()).toEqual(before);

    const form = new FormData();
    form.set('List-Unsubscribe', 'One-Click');
    await expectStatus(200, shop.veza.api.post(link, form));
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    await expectStatus(200, shop.veza.api.post(link, 'List-Unsubscribe=One-Click', { headers }));
    expect(await switchedOn()).toEqual(before.filter((kind) => kind !== 'comment'));
    await comment(ann);
    expect(await commentMails()).toHaveLength(1);
    expect(await ofKind(artist, 'comment')).toHaveLength(2);
  });

  test('of one kind pauses after five in an hour, and says so', async () => {
    await expectStatus(200, choose(artist, 'comment', true));
    await times(7, () => comment(bob));
    const mails = await commentMails();
    expect(mails).toHaveLength(5);
    expect(mails.filter(({ text }) => text?.includes('pauses'))).toHaveLength(1);
  });

  test('that always goes cannot be switched off', async () => {
    await expectStatus(400, choose(ann, 'receipt', false));
    await expectStatus(200, choose(ann, 'receipt', true));
  });
});

describe('money', () => {
  let product: Product;

  test('a sale reaches its seller, its payee and its buyer, each with their own sum', async () => {
    const splits = [artist, ann].map(({ id }) => ({ user_id: id, share_bps: 5000 }));
    await expectStatus(200, artist.api.put(`/tracks/${trackId}/splits`, { splits }));
    await expectStatus(200, ann.api.post(`/tracks/${trackId}/splits/accept`));
    expect(await textsOf(ann, 'split_invitation', 'invitation_answer')).toEqual([
      `${artist.username} proposed a split of the earnings of “${TITLE}”.`,
    ]);
    expect(await textsOf(artist, 'invitation_answer')).toContain(`A new split of “${TITLE}” has taken effect.`);

    await shop.sandbox.refuse('create_transfer', await shop.onboard(artist), 1);
    product = await shop.list(artist, 1000, { track_id: trackId });
    const sale = await shop.buy([product], cy);
    await shop.transferReaches(artist, sale, { status: 'sent' });
    const { amount } = await shop.transfer(ann, sale);
    expect(await ofKind(artist, 'sale', 'payout')).toMatchObject([
      { event: 'transfer.sent', amount },
      { event: 'transfer.failed', amount },
      { text: 'You sold “Tone” for 10.00 EUR.', order_id: sale.id, actor: null },
    ]);
    expect(await ofKind(ann, 'sale')).toMatchObject([{ event: 'split.earned', amount, currency: 'EUR' }]);
    expect(await subjectsTo(ann)).toEqual(['You earned a share of a sale']);

    const [receipt, ...others] = await mailsTo(shop.veza, cy);
    expect([receipt!.subject, others]).toEqual(['Your receipt R-00000001', []]);
    expect(receipt!.text).toContain('Total: 10.00 EUR.');
    expect(receipt!.source).not.toContain('List-Unsubscribe');
    const [{ document_id: documentId }] = await ofKind(cy, 'receipt');
    const page = await cy.api.get(`/marketplace/documents/${documentId}`);
    expect(receipt!.attachments[0]!.content.toString()).toBe(page.bytes.toString());

    const asking = cy.api.post(`/marketplace/orders/${sale.id}/refund-requests`, { reason: 'Wrong mix.' });
    const { id } = (await expectStatus(201, asking)).refund_request;
    await expectStatus(200, artist.api.post(`/marketplace/refund-requests/${id}/approve`));
    await shop.reaches(sale, { status: 'refunded' });
    expect(await textsOf(artist, 'refund_request', 'refund')).toEqual([
      'A refund of 10.00 EUR to a buyer has been paid.',
      'A buyer asks for a refund of 10.00 EUR.',
    ]);
    expect(await textsOf(cy, 'refund_request', 'refund')).toEqual([
      'Your refund of 10.00 EUR has been paid.',
      'Your request for a refund of 10.00 EUR is approved.',
    ]);
    expect(await ofKind(ann, 'payout')).toMatchObject([{ event: 'transfer.reversed', amount }]);
    expect((await subjectsTo(cy)).sort()).toEqual([
      'A refund request is approved',
      'Your credit note C-00000001',
      'Your receipt R-00000001',
    ]);
  });

  test('a chargeback reaches the seller', async () => {
    const sale = await shop.buy([product], bob);
    const { dispute_id: id } = await shop.sandbox.openDispute(sale.paymentId);
    await shop.reaches(sale, { status: 'disputed' });
    await shop.sandbox.moveDispute(id, 'lost');
    await eventually(async () =>
      expect(await textsOf(artist, 'refund')).toContain("A buyer's bank has taken back 10.00 EUR of a sale."),
    );
    expect(await ofKind(bob, 'refund')).toEqual([]);
  });
});

describe('the stream', () => {
  let replica: Server;
  beforeAll(async () => {
    replica = await shop.veza.startServer({ WORKER_ENABLE: 'false' });
  });

  test('is live on another replica, and resumes with all that was missed, grown or new', async () => {
    const live = await listen(replica, artist.token);
    expect(live.response.headers.get('content-encoding')).toBeNull();
    expect(live.response.headers.get('x-accel-buffering')).toBe('no');
    const { comment: first } = await comment(ann);
    await eventually(() => expect(live.notifications()).toMatchObject([{ comment_id: first.id }]));
    await expectStatus(200, artist.api.post('/notifications/read', { all: true }));
    await eventually(() => expect(live.events().at(-1)!.data).toEqual({ unread_count: 0 }));
    live.close();

    const { comment: missed } = await comment(ann);
    await like(shop.admin);
    await settled(shop.veza);
    const resumed = await listen(shop.veza, artist.token, live.events().at(-1)!.id);
    await eventually(() => expect(resumed.events().at(-1)).toMatchObject({ data: { unread_count: 2 } }));
    await eventually(() => expect(resumed.notifications()).toMatchObject([{ comment_id: missed.id }, { count: 4 }]));
    resumed.close();
  });

  test('loses and repeats nothing when it is cut again and again during a flood', async () => {
    let lastEventId: string = (await inbox(artist)).last_event_id;
    const start = lastEventId;
    const flood = times(105, () => comment(ann));
    const received: string[] = [];
    while (received.length < 105) {
      const stream = await listen(replica, artist.token, lastEventId);
      await eventually(() => expect(stream.notifications()).not.toEqual([]));
      stream.close();
      // As if the connection had broken in the middle of a batch.
      const events = stream.events().slice(0, 30);
      received.push(...events.flatMap(({ data }) => data.comment_id ?? []));
      lastEventId = events.at(-1)!.id;
    }
    expect(received.toSorted()).toEqual((await flood).map((made) => made.comment.id).sort());

    const inTwoBatches = await listen(replica, artist.token, start);
    await eventually(() => expect(inTwoBatches.notifications().map((n) => n.comment_id)).toEqual(received));
    inTwoBatches.close();
  });

  test('refuses a malformed id, survives one from the future, and is limited for each user', async () => {
    await expectStatus(400, bob.api.get('/notifications/stream', { headers: { 'last-event-id': '1e3' } }));
    const streams = await times(10, () => listen(replica, bob.token, '999999'));
    const eleventh = () => replica.api.as(bob.token).get('/notifications/stream');
    expect((await expectStatus(429, eleventh())).code).toBe('too_many_streams');
    await expectStatus(200, cy.api.post(`/users/${bob.id}/follow`));
    await eventually(() => streams.forEach((each) => expect(each.notifications()).toMatchObject([{ kind: 'follow' }])));
    for (const stream of streams) stream.close();
    await eventually(() => expectStatus(200, eleventh()));
  });

  test('ends with its own session or key, with a suspension, and at a shutdown', async () => {
    const [session, key] = [await signIn(shop.veza, bob), await createApiKey(bob, ['read'])];
    const [ofSession, ofKey, other] = [
      await listen(replica, session.token),
      await listen(replica, key.secret),
      await listen(replica, bob.token),
    ];
    await session.api.post('/auth/logout');
    expect(await ofSession.ended).toBe('ended');
    await expectStatus(200, ann.api.post(`/users/${bob.id}/follow`));
    for (const stream of [ofKey, other]) await eventually(() => expect(stream.notifications()).toHaveLength(1));
    await expectStatus(204, bob.api.delete(`/users/me/api-keys/${key.id}`));
    expect(await ofKey.ended).toBe('ended');
    await expectStatus(200, shop.admin.api.put(`/admin/users/${bob.id}/suspension`, { reason: 'Spam.' }));
    expect(await other.ended).toBe('ended');

    const last = await listen(replica, artist.token);
    expect(await replica.child.stop()).toBe(0);
    // A connection that the shutdown had to wait for is broken off instead.
    expect(await last.ended).toBe('ended');
  });
});

test('a suspension and a takedown are listed, and mailed once', async () => {
  expect(await subjectsTo(bob)).toContain('Your account has been suspended');
  await expectStatus(204, shop.admin.api.delete(`/admin/users/${bob.id}/suspension`));
  bob = await signIn(shop.veza, bob);
  expect(await ofKind(bob, 'suspension')).toMatchObject([{ event: 'user.reinstated' }, { event: 'user.suspended' }]);

  await expectStatus(200, shop.admin.api.put(`/admin/tracks/${trackId}/takedown`, { reason: 'Stolen.' }));
  expect(await textsOf(artist, 'takedown')).toEqual([`An admin has taken down “${TITLE}”.`]);
  expect((await subjectsTo(artist)).filter((subject) => subject?.includes('taken down'))).toHaveLength(1);
});

test("an account's notifications are exported, and its deletion takes it out of those of others", async () => {
  const { data } = (await expectStatus(200, cy.api.get('/users/me/export'))).export;
  expect(data.notifications.received).toEqual((await inbox(cy)).notifications);
  expect(data.notifications.preferences).toContainEqual(expect.objectContaining({ kind: 'sale', email: true }));

  await expectStatus(200, cy.api.post(`/users/${shop.admin.id}/follow`));
  await expectStatus(200, bob.api.post(`/users/${shop.admin.id}/follow`));
  expect(await textsOf(shop.admin, 'follow')).toEqual([`${bob.username} and 1 other followed you.`]);
  const stream = await listen(shop.veza, bob.token);
  await expectStatus(204, bob.api.delete('/users/me', { password: bob.password }));
  expect(await stream.ended).toBe('ended');
  expect(await textsOf(shop.admin, 'follow')).toEqual([`${cy.username} followed you.`]);
  const traces = await shop.veza.database.query(
    `SELECT 1 FROM notifications WHERE $1 IN (user_id, actor_id) UNION ALL SELECT 1 FROM notification_actors
     WHERE actor_id = $1 UNION ALL SELECT 1 FROM notification_inboxes WHERE user_id = $1`,
    [bob.id],
  );
  expect(traces).toEqual([]);
});

test('a group closes after a day, and old notifications are deleted', async () => {
  const { database } = shop.veza;
  const age = (days: number) =>
    database.query(
      `UPDATE notifications SET created_at = now() - $2 * interval '1 day', updated_at = now() - $2 * interval '1 day'
       WHERE user_id = $1 AND actor_id = $3`,
      [shop.admin.id, days, cy.id],
    );
  await age(2);
  await expectStatus(204, cy.api.delete(`/users/${shop.admin.id}/follow`));
  for (const { api } of [cy, ann]) await expectStatus(200, api.post(`/users/${shop.admin.id}/follow`));
  expect(await textsOf(shop.admin, 'follow')).toEqual([ann, cy].map(({ username }) => `${username} followed you.`));

  await age(91);
  await database.query(`INSERT INTO pgboss.job (name) VALUES ('delete-old-notifications')`);
  await eventually(async () => expect(await textsOf(shop.admin, 'follow')).toEqual([`${ann.username} followed you.`]));
});
