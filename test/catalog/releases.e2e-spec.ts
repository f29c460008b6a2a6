import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { type Client, expectStatus } from '../harness/client.js';
import { pictureForm } from '../harness/pictures.js';
import { deleteAccount, exportOf, pluck, readAll, refusedFields, share, statusOf, useSite } from './fixtures.js';

// Fourteen hours ahead of UTC, where a date that passes through local midnight becomes the day before.
const site = useSite({ TZ: 'Pacific/Kiritimati' });

const create = async (fields: object = {}, { api }: Account = site.owner) =>
  (await expectStatus(201, api.post('/releases', { title: 'Harbour Lights', ...fields }))).release;
const edit = async (id: string, fields: object, { api }: Account = site.owner) =>
  (await expectStatus(200, api.put(`/releases/${id}`, fields))).release;
const read = async (api: Client, id: string) => (await expectStatus(200, api.get(`/releases/${id}`))).release;
const list = (api: Client, query: string) => readAll(api, `/releases?${query}`, 'releases');
const trackOf = async (api: Client, id: string) => (await expectStatus(200, api.get(`/tracks/${id}`))).track;
const setCover = (path: string, { api }: Account = site.owner) =>
  expectStatus(200, api.put(`${path}/cover`, pictureForm()));

test('a page has the owner, the totals and whole track cards in order, and the list has the same card', async () => {
  const owner = await signUpCreator(site.veza);
  const ids = await site.seedTracks(3, owner);
  await site.stranger.api.post(`/tracks/${ids[1]}/like`);
  const details = { type: 'ep', release_date: '2027-03-05', description: 'One winter.', track_ids: ids };
  const { id } = await create(details, owner);

  const { tracks, ...card } = await read(site.stranger.api, id);
  expect(card).toMatchObject({ ...details, track_count: 3, duration_seconds: 300, cover_url: null, revision: 1 });
  expect(card.owner).toMatchObject({ id: owner.id, username: owner.username });
  expect(pluck(tracks)).toEqual(ids);
  expect(tracks[1]).toMatchObject({ liked: true, like_count: 1, release_id: id });
  expect(tracks[1]).toEqual(await trackOf(site.stranger.api, ids[1]!));
  expect(await list(site.visitor, `owner_id=${owner.id}`)).toEqual([card]);
});

test('an edit keeps what it leaves out, and one that changes nothing keeps the revision', async () => {
  const [a, b, c] = await site.seedTracks(3);
  const { id } = await create({ type: 'single', release_date: '2027-03-05', description: 'Old', track_ids: [a, b] });
  const reordered = await edit(id, { track_ids: [c, a] });
  expect(reordered).toMatchObject({ type: 'single', release_date: '2027-03-05', track_ids: [c, a], revision: 2 });
  expect(pluck(reordered.tracks)).toEqual([c, a]);
  expect((await trackOf(site.visitor, b!)).release_id).toBeNull();
  expect((await edit(id, { track_ids: [c, a], release_date: '2027-03-05' })).revision).toBe(2);
  const cleared = { release_date: null, description: null };
  expect(await edit(id, cleared)).toMatchObject({ ...cleared, track_ids: [c, a] });
  expect(await edit(id, { track_ids: [] })).toMatchObject({ tracks: [], track_count: 0, duration_seconds: 0 });
});

test.each(['2027-01-01', '2028-02-29', '1994-12-31', '1000-01-01', '9999-12-31'])('%s stays that day', async (day) => {
  const { id } = await create({ release_date: day });
  expect((await edit(id, { title: 'Renamed' })).release_date).toBe(day);
});

test('bad input names its field and changes nothing', async () => {
  const [own, deleted] = await site.seedTracks(2);
  await site.owner.api.delete(`/tracks/${deleted}`);
  const foreign = await site.seedTrack({}, await signUpCreator(site.veza));
  const before = await create({ track_ids: [own] });
  const refused = {
    release_date: ['2027-02-30', '2027-03-05T23:00:00-08:00', '05/03/2027', 2027],
    type: ['mixtape'],
    title: [' '],
    track_ids: [[own, own!.toUpperCase()], [foreign], [deleted], [randomUUID()], await site.seedTracks(101), null],
  };
  for (const [field, values] of Object.entries(refused)) {
    for (const value of values) {
      const body = { title: 'Refused', [field]: value };
      expect(await refusedFields(site.owner.api.post('/releases', body))).toEqual([field]);
      expect(await refusedFields(site.admin.api.put(`/releases/${before.id}`, body))).toEqual([field]);
    }
  }
  expect(await read(site.owner.api, before.id)).toEqual(before);
  expect(await list(site.owner.api, 'q=refused')).toEqual([]);
  expect((await create({ track_ids: await site.seedTracks(100) })).tracks).toHaveLength(100);
});

describe('a release opens no track', () => {
  const fates = {
    private: (id: string, { api }: Account) => expectStatus(200, api.put(`/tracks/${id}`, { visibility: 'private' })),
    deleted: (id: string, { api }: Account) => expectStatus(204, api.delete(`/tracks/${id}`)),
    'taken down': (id: string) =>
      expectStatus(200, site.admin.api.put(`/admin/tracks/${id}/takedown`, { reason: 'Stolen.' })),
  };

  test.each(Object.keys(fates) as (keyof typeof fates)[])('that is %s', async (fate) => {
    const owner = await signUpCreator(site.veza);
    const [hidden, open] = [await site.seedTrack({ title: 'Zeppelin' }, owner), await site.seedTrack({}, owner)];
    await setCover(`/tracks/${hidden}`, owner);
    const { cover_url } = (await setCover(`/tracks/${open}`, owner)).track;
    const { id } = await create({ track_ids: [hidden, open] }, owner);
    expect((await read(site.visitor, id)).cover_url).toContain(hidden);
    expect(pluck(await list(site.visitor, `track_id=${hidden}`))).toEqual([id]);

    await fates[fate](hidden, owner);
    for (const api of [site.visitor, site.stranger.api]) {
      for (const release of [await read(api, id), (await list(api, `owner_id=${owner.id}`))[0]]) {
        expect(release).toMatchObject({ track_ids: [open], track_count: 1, duration_seconds: 100, cover_url });
        expect(JSON.stringify(release)).not.toMatch(new RegExp(`${hidden}|Zeppelin`));
      }
      expect(await list(api, `track_id=${hidden}`)).toEqual([]);
      expect(await list(api, 'q=zeppelin')).toEqual([]);
      expect(await statusOf(api.get(`/tracks/${hidden}`))).toBe(404);
    }

    const own = await read(owner.api, id);
    expect(pluck(own.tracks)).toEqual(fate === 'deleted' ? [open] : [hidden, open]);
    const reversed = own.track_ids.toReversed();
    expect((await edit(id, { track_ids: reversed }, owner)).track_ids).toEqual(reversed);
  });

  test('of a suspended owner, until the suspension ends', async () => {
    const owner = await signUpCreator(site.veza);
    const { id } = await create({ track_ids: await site.seedTracks(1, owner) }, owner);
    const { cover_url } = (await setCover(`/releases/${id}`, owner)).release;
    await expectStatus(200, site.admin.api.put(`/admin/users/${owner.id}/suspension`));
    for (const url of [`/releases/${id}`, cover_url]) expect(await statusOf(site.visitor.get(url))).toBe(404);
    expect(await list(site.stranger.api, `owner_id=${owner.id}`)).toEqual([]);
    expect((await read(site.admin.api, id)).track_count).toBe(1);
    await expectStatus(204, site.admin.api.delete(`/admin/users/${owner.id}/suspension`));
    expect((await read(site.visitor, id)).track_count).toBe(1);
  });
});

test("a track's release_id is the oldest of its releases that the caller can see", async () => {
  const track = await site.seedTrack();
  const { token } = await share(site.owner.api, track);
  const seenBy = async (api: Client) => [
    (await trackOf(api, track)).release_id,
    (await api.get(`/tracks?ids=${track}`)).body.tracks[0].release_id,
    (await api.get(`/tracks/shared/${token}`)).body.track.release_id,
  ];
  const single = await create({ type: 'single', visibility: 'private', track_ids: [track] });
  for (const api of [site.visitor, site.stranger.api]) expect(await seenBy(api)).toEqual([null, null, null]);
  expect((await trackOf(site.owner.api, track)).release_id).toBe(single.id);

  const album = await create({ track_ids: [track] });
  expect(await seenBy(site.visitor)).toEqual(Array(3).fill(album.id));
  expect(pluck(await list(site.visitor, `track_id=${track}`))).toEqual([album.id]);
  await edit(single.id, { visibility: 'public' });
  expect(await seenBy(site.visitor)).toEqual(Array(3).fill(single.id));
  await expectStatus(204, site.owner.api.delete(`/releases/${single.id}`));
  expect(await seenBy(site.owner.api)).toEqual(Array(3).fill(album.id));
});

describe('at the same moment', () => {
  test('track lists replace each other whole, and edits of other fields are kept', async () => {
    const ids = await site.seedTracks(6);
    const { id } = await create();
    const orders = ids.map((_, index) => [...ids.slice(index), ...ids.slice(0, index)].slice(0, 4));
    const [, ...saved] = await Promise.all([
      edit(id, { title: 'Renamed' }),
      ...orders.map((track_ids) => edit(id, { track_ids })),
    ]);
    expect(pluck(saved, 'track_ids')).toEqual(orders);
    const { track_ids } = saved.toSorted((a, b) => b.revision - a.revision)[0];
    expect(await read(site.visitor, id)).toMatchObject({ title: 'Renamed', revision: 8, track_ids });
  });

  test('only one edit of a revision is taken', async () => {
    const { id, revision } = await create();
    const answers = await Promise.all(
      ['A', 'B', 'C', 'D'].map((title) => site.owner.api.put(`/releases/${id}`, { title, revision })),
    );
    expect(answers.flatMap(({ body }) => body.code ?? [])).toEqual(Array(3).fill('release_changed'));
    expect(await read(site.owner.api, id)).toEqual(answers.find(({ status }) => status === 200)!.body.release);
  });

  test('a track gets on ten releases and no more', async () => {
    const [track, other] = await site.seedTracks(2);
    const answers = await Promise.all(
      Array.from({ length: 14 }, () => site.owner.api.post('/releases', { title: 'Best of', track_ids: [track] })),
    );
    expect(answers.flatMap(({ body }) => body.code ?? [])).toEqual(Array(4).fill('too_many_releases'));
    const [first, second] = await list(site.visitor, `track_id=${track}`);
    await edit(first.id, { track_ids: [other, track] });
    await expectStatus(204, site.owner.api.delete(`/releases/${second.id}`));
    await create({ track_ids: [track] });
  });
});

test("an uploaded cover replaces the track's, and a private one shows only by its own URL", async () => {
  const owner = await signUpCreator(site.veza);
  const [bare, demo] = [await site.seedTrack({}, owner), await site.seedTrack({ visibility: 'private' }, owner)];
  await setCover(`/tracks/${demo}`, owner);
  const created = await create({ visibility: 'private', track_ids: [bare, demo] }, owner);
  const path = `/releases/${created.id}`;
  for (const { cover_url } of [created, ...(await list(owner.api, `owner_id=${owner.id}`))]) {
    expect(cover_url).toContain(demo);
    await expectStatus(200, site.visitor.get(cover_url));
  }

  const hidden = (await setCover(path, owner)).release.cover_url;
  expect(hidden).toContain(`${path}/cover`);
  expect((await site.visitor.get(hidden)).headers.get('cache-control')).toBe('private, no-cache');
  expect(await statusOf(site.visitor.get(`${path}/cover`))).toBe(404);
  const { cover_url } = await edit(created.id, { visibility: 'public' }, owner);
  expect((await site.visitor.get(`${cover_url}&size=100`)).headers.get('cache-control')).toContain('immutable');

  await expectStatus(204, owner.api.delete(`${path}/cover`));
  expect(await statusOf(site.visitor.get(hidden))).toBe(404);
  expect((await read(site.visitor, created.id)).cover_url).toBeNull();
});

test('the list filters, searches and sorts, in pages', async () => {
  const owner = await signUpCreator(site.veza);
  await create({ title: 'Écho', type: 'single', release_date: '2021-06-01' }, owner);
  await create({ title: 'Echo Chamber', release_date: '1969-09-26' }, owner);
  await create({ title: 'Echo Demos', visibility: 'private', release_date: '2030-01-01' }, owner);
  const { id } = await create({ title: 'Untitled', type: 'ep', description: 'Tape loops' }, owner);
  await edit(id, { title: 'Winter' }, owner);
  const titles = async (query: string, api = site.visitor) =>
    pluck(await list(api, `owner_id=${owner.id}&${query}`), 'title');

  expect(await titles('')).toEqual(['Winter', 'Echo Chamber', 'Écho']);
  expect(await titles('sort=release_date', owner.api)).toEqual(['Echo Demos', 'Écho', 'Echo Chamber', 'Winter']);
  expect(await titles('type=EP')).toEqual(['Winter']);
  expect(await titles('q=echo')).toEqual(['Écho', 'Echo Chamber']);
  expect(await titles('q=echo', owner.api)).toEqual(['Écho', 'Echo Demos', 'Echo Chamber']);
  expect(await titles('q=echo&sort=newest')).toEqual(['Echo Chamber', 'Écho']);
  expect(await titles('q=chambre echo')).toEqual(['Echo Chamber']);
  expect(await titles('q=winter tape')).toEqual(['Winter']);
  expect(await titles('q=untitled')).toEqual([]);
});

test("a deleted release is gone for everyone but keeps its row, and an admin's changes are audited", async () => {
  const { id } = await create({ visibility: 'private' });
  const { cover_url } = (await setCover(`/releases/${id}`)).release;
  await edit(id, { title: 'Moderated' }, site.admin);
  await expectStatus(204, site.admin.api.delete(`/releases/${id}`));
  for (const { api } of [site.owner, site.admin]) {
    const answers = [api.get(`/releases/${id}`), api.put(`/releases/${id}`, {}), api.get(cover_url)];
    expect(await Promise.all(answers.map(statusOf))).toEqual([404, 404, 404]);
    expect(await list(api, 'q=moderated')).toEqual([]);
  }
  expect(await site.veza.database.query('SELECT title FROM releases WHERE id = $1', [id])).toEqual([
    { title: 'Moderated' },
  ]);
  const logs = await expectStatus(200, site.admin.api.get(`/admin/audit/logs?resource_id=${id}`));
  expect(pluck(logs.logs, 'action').sort()).toEqual(['release.deleted', 'release.updated']);
});

test('releases are exported, and deleted with the account', async () => {
  const owner = await signUpCreator(site.veza);
  const track_ids = [await site.seedTrack({ visibility: 'private' }, owner)];
  const details = { visibility: 'private', description: 'For my sister', release_date: '2027-03-05', track_ids };
  const [{ id }, earlier] = [await create(details, owner), await create(details, owner)];
  await owner.api.delete(`/releases/${earlier.id}`);
  const { cover_url } = (await setCover(`/releases/${id}`, owner)).release;
  expect((await exportOf(owner)).releases).toMatchObject([{ id, ...details, cover_url }]);

  await deleteAccount(owner);
  for (const url of [`/releases/${id}`, cover_url]) expect(await statusOf(site.admin.api.get(url))).toBe(404);
  expect(
    await site.veza.database.query('SELECT description, search_text FROM releases WHERE owner_id = $1', [owner.id]),
  ).toEqual(Array(2).fill({ description: null, search_text: expect.not.stringContaining('sister') }));
});
