import { describe, expect, test } from '@jest/globals';
import { outcomeOf } from '../accounts/fixtures.js';
import { deleteAccount, share, statusOf } from '../catalog/fixtures.js';
import { type Account, signUp } from '../harness/accounts.js';
import { uploadForm } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { scrape } from '../harness/scrape.js';
import { times, useShop } from '../harness/shop.js';
import { Moderator, report } from './moderation-fixtures.js';

const URL_FIELDS = ['stream_url', 'pinned_stream_url', 'waveform_url', 'cover_url', 'hls_url'];

const shop = useShop({ HLS_ENABLE: 'true' });
const moderator = new Moderator(shop);

const suspend = ({ id }: Account) => expectStatus(200, shop.admin.api.put(`/admin/users/${id}/suspension`));

/** Every URL that a listener is given for a track, down to the files that its HLS playlists name. */
async function urlsOf(api: Client, path: string, { downloads = true } = {}): Promise<string[]> {
  const track = await eventually(async () => {
    const { track } = await expectStatus(200, api.get(path));
    expect(track.hls_url).not.toBeNull();
    return track;
  });
  const firstNamedIn = async (url: string) => {
    const playlist = (await shop.veza.api.get(url)).bytes.toString();
    return new URL(/^[^#\s].*/m.exec(playlist)![0], url).href;
  };
  const variant = await firstNamedIn(track.hls_url);
  const fields = downloads ? [...URL_FIELDS, 'download_url'] : URL_FIELDS;
  return [...fields.map((field) => track[field]), variant, await firstNamedIn(variant)];
}

async function trackWithCover(fields = {}) {
  const track = await moderator.creator(fields);
  await expectStatus(200, track.owner.api.put(`/tracks/${track.id}/cover`, pictureForm()));
  return track;
}

/** A free track and a sold one, with the URLs that each kind of listener has kept. */
async function keptUrls() {
  const [free, sold] = await Promise.all([trackWithCover({ downloadable: 'true' }), trackWithCover()]);
  const { buyer } = await shop.buy([await shop.list(sold.owner, 1000, { track_id: sold.id })]);
  const { token } = await share(sold.owner.api, sold.id, { permission: 'download' });
  const visitor = shop.veza.api;
  const urls = {
    visitor: await urlsOf(visitor, `/tracks/${free.id}`),
    preview: await urlsOf(visitor, `/tracks/${sold.id}`, { downloads: false }),
    guest: await urlsOf(visitor, `/tracks/shared/${token}`),
    owner: await urlsOf(sold.owner.api, `/tracks/${sold.id}`),
    buyer: await urlsOf(buyer.api, `/tracks/${sold.id}`),
  };
  return { tracks: [free, sold], urls };
}

/** Fetches with no token, as a player does. */
async function expectAll(urls: string[], status: number) {
  const answers = await Promise.all(urls.map(async (url) => [url, await statusOf(shop.veza.api.get(url))]));
  expect(answers).toEqual(urls.map((url) => [url, status]));
}

describe('streams, HLS, downloads, covers and waveforms, by URLs that were issued earlier', () => {
  test('are 451 while the track is taken down', async () => {
    const { tracks, urls } = await keptUrls();
    const all = Object.values(urls).flat();
    await expectAll(all, 200);
    for (const { id } of tracks) await moderator.takeDown(id);
    await expectAll(all, 451);
    for (const { id } of tracks) await moderator.lift(id);
    await expectAll(all, 200);
  });

  test('are 404 to all but buyers while the owner is suspended', async () => {
    const { tracks, urls } = await keptUrls();
    const others = [...urls.visitor, ...urls.preview, ...urls.guest];
    for (const { owner } of tracks) await suspend(owner);
    await expectAll([...others, ...urls.owner], 404);
    await expectAll(
      urls.buyer.filter((url) => !url.includes('/cover')),
      200,
    );
    for (const { owner } of tracks) {
      await expectStatus(204, shop.admin.api.delete(`/admin/users/${owner.id}/suspension`));
    }
    await expectAll(others, 200);
  });
});

test("a takedown neither reveals a suspended owner's track, nor tells them to sign in", async () => {
  const { owner, id } = await moderator.creator();
  await suspend(owner);
  await moderator.takeDown(id);
  expect(await statusOf(shop.veza.api.get(`/tracks/${id}/stream`))).toBe(404);
  expect((await moderator.mailTo(owner, 'has been taken down')).text).toContain('cannot sign in to appeal');
});

test('the bytes of a taken-down track stay refused after its owner deletes the account', async () => {
  const [{ owner, id, audio }, again] = await Promise.all([moderator.creator(), moderator.creator()]);
  await moderator.takeDown(id);
  await deleteAccount(owner);
  expect(await outcomeOf(again.owner.api.post('/tracks', uploadForm({}, audio)))).toBe('451 taken_down');
});

test("a suspended user's like and comment stay in a track's counts until the account is deleted", async () => {
  const [{ id }, fan] = await Promise.all([moderator.creator(), signUp(shop.veza)]);
  await fan.api.post(`/tracks/${id}/like`);
  await expectStatus(201, fan.api.post(`/tracks/${id}/comments`, { body: 'Hello' }));
  await suspend(fan);
  const counts = async () => (await shop.veza.api.get(`/tracks/${id}`)).body.track;
  expect(await counts()).toMatchObject({ like_count: 1, comment_count: 1 });
  await expectStatus(204, shop.admin.api.delete(`/admin/users/${fan.id}`));
  expect(await counts()).toMatchObject({ like_count: 0, comment_count: 0 });
});

describe('the queue of reports', () => {
  const notices = () => shop.veza.database.query(`SELECT FROM pgboss.job WHERE name = 'send-report-notice'`);
  const waited = async () => (await scrape(shop.veza.api)).get('veza_abuse_report_oldest_open_seconds');

  test('mails the admins once for a run of reports, and again after a quiet hour', async () => {
    expect(await waited()).toBe(0);
    const original = await moderator.creator();
    const copy = await moderator.creator({}, original.audio);
    await shop.list(copy.owner, 1000, { track_id: copy.id });
    expect((await moderator.mailTo(shop.admin, 'A report is waiting')).text).toContain('may be stolen');
    await expectStatus(201, report(original.owner.api, 'track', copy.id));
    expect(await notices()).toHaveLength(1);

    await shop.veza.database.query(`UPDATE abuse_reports SET created_at = now() - interval '2 hours'`);
    await eventually(async () => expect(await waited()).toBeGreaterThan(7199));
    await expectStatus(201, report(original.owner.api, 'user', copy.owner.id));
    expect(await notices()).toHaveLength(2);
  });

  test('takes the reports of users who report each other at the same moment', async () => {
    const users = await times(4, () => signUp(shop.veza));
    const reports = users.flatMap((from) =>
      users.filter((other) => other !== from).map(({ id }) => statusOf(report(from.api, 'user', id))),
    );
    expect(await Promise.all(reports)).toEqual(Array(12).fill(201));
  });
});
