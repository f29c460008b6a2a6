import { expect, test } from '@jest/globals';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { deleteAccount, pluck, refusedFields, sell, share, useSite } from './fixtures.js';

/** The default in production. */
const API_LIMIT = 200;

const site = useSite();

const read = (api: Client, path: string) => expectStatus(200, api.get(path));
const setPicture = ({ api }: Account, path: string) => expectStatus(200, api.put(path, pictureForm()));

async function artist() {
  const account = await signUpCreator(site.veza);
  await account.api.put(`/users/${account.id}`, { display_name: 'Night Owl' });
  const { id, username, display_name, avatar_url } = (await setPicture(account, '/users/me/avatar')).user;
  return { ...account, summary: { id, username, display_name, avatar_url } };
}

async function playlistOf({ api }: Account, trackIds: string[]) {
  const { id } = (await expectStatus(201, api.post('/playlists', { title: 'Set' }))).playlist;
  for (const track_id of trackIds) await expectStatus(201, api.post(`/playlists/${id}/tracks`, { track_id }));
  return id as string;
}

test('a track carries its card wherever it is returned', async () => {
  const [owner, fan, leaver] = [await artist(), await signUp(site.veza), await signUp(site.veza)];
  const { id } = await processed(owner.api, (await uploadTrack(owner.api)).id);
  for (const { api } of [fan, fan, leaver]) {
    await api.get(`/tracks/${id}/stream`);
    await api.post(`/tracks/${id}/like`);
    await api.post(`/tracks/${id}/comments`, { body: 'Louder' });
  }
  await sell(owner.api, id, { unit_amount: 2000 });
  await sell(owner.api, id, { unit_amount: 900 });
  await owner.api.delete(`/marketplace/products/${(await sell(owner.api, id, { unit_amount: 100 })).id}`);
  const playlist = await playlistOf(fan, [id]);
  const price = { unit_amount: 900, currency: 'EUR' };
  const card = { owner: owner.summary, play_count: 2, like_count: 2, comment_count: 3, price };

  await eventually(async () => expect((await read(fan.api, `/tracks/${id}`)).track).toMatchObject(card));
  for (const track of [
    (await read(fan.api, `/tracks/${id}`)).track,
    (await read(fan.api, `/tracks?ids=${id}`)).tracks[0],
    (await read(fan.api, '/users/me/likes')).tracks[0],
    (await read(fan.api, `/playlists/${playlist}`)).playlist.entries[0].track,
    (await expectStatus(200, fan.api.put(`/playlists/${playlist}/tracks/${id}`, { position: 0 }))).entry.track,
  ]) {
    expect(track).toMatchObject({ ...card, liked: true });
  }
  for (const track of [
    (await read(site.stranger.api, `/tracks/${id}`)).track,
    (await read(site.visitor, `/tracks/shared/${(await share(owner.api, id)).token}`)).track,
    (await expectStatus(200, owner.api.put(`/tracks/${id}`, { title: 'New' }))).track,
  ]) {
    expect(track).toMatchObject({ ...card, liked: false });
  }

  await deleteAccount(leaver);
  await fan.api.delete(`/tracks/${id}/like`);
  expect((await read(fan.api, `/tracks/${id}`)).track).toMatchObject({ like_count: 0, comment_count: 2, liked: false });
});

test('a price that is not in the shop is shown only to its seller', async () => {
  const { api } = site.owner;
  const [paused, unlisted] = [await site.seedTrack(), await site.seedTrack({ visibility: 'private' })];
  await sell(api, paused);
  await sell(api, unlisted);
  expect((await api.put(`/tracks/${paused}`, { visibility: 'private' })).body.track.price).toBeNull();
  expect((await read(api, `/tracks/${unlisted}`)).track.price).toEqual({ unit_amount: 1000, currency: 'EUR' });
  expect((await read(site.visitor, `/tracks/shared/${(await share(api, unlisted)).token}`)).track.price).toBeNull();
});

test('products, playlists and comments carry their cards, and a private profile shows only its id', async () => {
  const owner = await artist();
  const id = await site.seedTrack({ key: 'Am' }, owner);
  const { cover_url, waveform_url } = (await setPicture(owner, `/tracks/${id}/cover`)).track;
  await sell(owner.api, id);
  await playlistOf(owner, [id]);
  await owner.api.post(`/tracks/${id}/comments`, { body: 'Out now' });
  const cards = async (api: Client) => ({
    track: (await read(api, `/tracks?owner_id=${owner.id}`)).tracks[0],
    product: (await read(api, `/marketplace/products?seller_id=${owner.id}`)).products[0],
    playlist: (await read(api, `/playlists?owner_id=${owner.id}`)).playlists[0],
    comment: (await read(api, `/tracks/${id}/comments`)).comments[0],
  });
  const showing = (user: object) => ({ track: { owner: user }, product: { seller: user }, playlist: { owner: user } });

  expect(await cards(site.visitor)).toMatchObject({
    ...showing(owner.summary),
    product: { seller: owner.summary, track: { cover_url, waveform_url, key: 'Am' } },
    comment: { author_avatar_url: owner.summary.avatar_url, author_display_name: 'Night Owl' },
  });
  await owner.api.put('/users/me/settings', { profile_visibility: 'private' });
  expect(await cards(site.stranger.api)).toMatchObject({
    ...showing({ id: owner.id, username: null, display_name: null, avatar_url: null }),
    comment: { author_avatar_url: null, author_display_name: null },
  });
  expect(await cards(owner.api)).toMatchObject(showing({ display_name: 'Night Owl' }));
});

test("a playlist's totals and cover come from what the caller can see", async () => {
  const { owner, visitor } = site;
  const [hidden, bare, shown] = [await site.seedTrack({ visibility: 'private' }), ...(await site.seedTracks(2))];
  await setPicture(owner, `/tracks/${hidden}/cover`);
  const path = `/playlists/${await playlistOf(owner, [hidden, bare!, shown!])}`;
  expect((await read(visitor, path)).playlist).toMatchObject({
    track_count: 2,
    duration_seconds: 200,
    cover_url: null,
  });
  expect((await read(owner.api, path)).playlist).toMatchObject({ track_count: 3, duration_seconds: 300 });

  const { track } = await setPicture(owner, `/tracks/${shown}/cover`);
  expect((await read(visitor, path)).playlist.cover_url).toBe(track.cover_url);
  expect((await setPicture(owner, `${path}/cover`)).playlist.cover_url).toContain(`${path}/cover`);
});

test('tracks are found by their ids, and by their key in any notation', async () => {
  const owner = await signUpCreator(site.veza);
  const ids: string[] = [];
  for (const key of ['Am', 'A minor', '8A', 'A']) ids.push(await site.seedTrack({ key }, owner));
  const hidden = await site.seedTrack({ visibility: 'private' }, owner);
  const find = async (query: string) =>
    pluck((await read(site.visitor, `/tracks?owner_id=${owner.id}&${query}`)).tracks).sort();

  expect(await find('key=a+min')).toEqual(ids.slice(0, 3).sort());
  expect(await find('key=11B')).toEqual([ids[3]]);
  expect(await find(`ids=${ids[0]},${hidden},${ids[3]}`)).toEqual([ids[0], ids[3]].sort());
  expect(await refusedFields(site.visitor.get('/tracks?ids=1,2'))).toEqual(['ids']);
  expect(await refusedFields(site.visitor.get(`/tracks?ids=${Array(101).fill(hidden).join()}`))).toEqual(['ids']);
});

test('a page of twenty cards is one API call, and its JSON alone is compressed', async () => {
  const owner = await artist();
  const real = await processed(owner.api, (await uploadTrack(owner.api)).id);
  const ids = await site.seedTracks(59, owner);
  await site.veza.database.query(
    `UPDATE track_versions SET derived_files = (SELECT derived_files FROM track_versions WHERE track_id = $1)
     WHERE track_id = ANY($2)`,
    [real.id, ids],
  );
  await Promise.all(ids.slice(0, 30).map((id) => setPicture(owner, `/tracks/${id}/cover`)));
  await Promise.all([real.id, ...ids.slice(30)].map((id) => setPicture(owner, `/tracks/${id}/cover`)));
  const limited = await site.veza.startServer({
    DISABLE_RATE_LIMIT_FOR_TESTS: undefined,
    RATE_LIMIT_LIMIT: String(API_LIMIT),
    RATE_LIMIT_WINDOW: '3600',
    WORKER_ENABLE: 'false',
  });

  // Four views of 61 requests each: more than the limit, if pictures and waveforms counted towards it.
  let cursor = '';
  for (let view = 1; view <= 4; view++) {
    const { body, headers } = await limited.api.get(`/tracks?owner_id=${owner.id}&cursor=${cursor}`);
    expect(body.tracks).toHaveLength(20);
    expect(Number(headers.get('x-ratelimit-remaining'))).toBe(API_LIMIT - view);
    const urls: string[] = body.tracks.flatMap((track: any) => [
      `${track.cover_url}&size=300`,
      track.waveform_url,
      track.owner.avatar_url.replace(site.veza.url, limited.url),
    ]);
    for (const file of await Promise.all(urls.map((url) => limited.api.get(url)))) {
      expect([file.status, file.headers.get('content-encoding')]).toEqual([200, null]);
    }
    cursor = body.next_cursor ?? '';
  }

  for (const encoding of ['gzip', 'br', 'identity']) {
    const options = { headers: { 'accept-encoding': encoding } };
    const { headers, body } = await site.visitor.get('/tracks', options);
    expect([headers.get('content-encoding') ?? 'identity', body.tracks.length]).toEqual([encoding, 20]);
    expect(headers.get('vary')).toContain('Accept-Encoding');
    expect((await site.visitor.get(real.stream_url, options)).headers.get('content-encoding')).toBeNull();
    const written = await owner.api.put(`/tracks/${real.id}`, { description: 'Long. '.repeat(500) }, options);
    expect([written.status, written.headers.get('content-encoding')]).toEqual([200, null]);
  }
});
