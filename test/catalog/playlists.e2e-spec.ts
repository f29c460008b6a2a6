import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { times } from '../harness/shop.js';
import { deleteAccount, exportOf, pluck, readAll, refusedFields, statusOf, useSite } from './fixtures.js';

const site = useSite({ WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true' });

let editor: Account;
let viewer: Account;
let tracks: string[];

beforeAll(async () => {
  editor = await signUpCreator(site.veza);
  viewer = await signUp(site.veza);
  tracks = await site.seedTracks(40);
});

/** Gives its path. */
async function newPlaylist(fields: object = {}, { api } = site.owner) {
  return `/playlists/${(await expectStatus(201, api.post('/playlists', { title: 'Mix', ...fields }))).playlist.id}`;
}

function invite(path: string, { id }: Account, role: string) {
  return expectStatus(200, site.owner.api.put(`${path}/collaborators/${id}`, { role }));
}

async function sharedPlaylist(visibility = 'private') {
  const path = await newPlaylist({ visibility });
  await invite(path, editor, 'editor');
  await invite(path, viewer, 'viewer');
  return path;
}

const add = (path: string, track_id?: string, position?: number, { api } = site.owner) =>
  expectStatus(201, api.post(`${path}/tracks`, { track_id, position }));

const read = async (path: string, api = site.owner.api) => (await expectStatus(200, api.get(path))).playlist;

async function orderOf(path: string, api = site.owner.api) {
  const entries = await readAll(api, `${path}/tracks`, 'entries', 7);
  expect(pluck(entries, 'position')).toEqual([...entries.keys()]);
  return pluck(entries, 'track_id');
}

describe('a playlist', () => {
  it('is made, changed and deleted, with a metric and an event for each change', async () => {
    const user = await signUp(site.veza);
    const receiver = await Receiver.start();
    await expectStatus(201, user.api.post('/webhook-endpoints', { url: receiver.url, events: ['playlist.*'] }));
    const made = async () =>
      Number(/^veza_playlists_created_total (\d+)/m.exec((await site.visitor.get('/metrics')).bytes.toString())![1]);
    const before = await made();

    expect(await refusedFields(user.api.post('/playlists', { title: ' ' }))).toEqual(['title']);
    const path = await newPlaylist({ title: 'Nuit 🌙', description: 'Slow' }, user);
    expect(await made()).toBe(before + 1);
    await times(2, () => expectStatus(200, user.api.put(path, { description: null })));
    await add(path, tracks[0], undefined, user);
    expect(await read(path, site.visitor)).toMatchObject({
      title: 'Nuit 🌙',
      description: null,
      visibility: 'public',
      role: null,
      revision: 3,
      track_count: 1,
    });
    await expectStatus(204, user.api.delete(path));
    expect(await statusOf(user.api.get(path))).toBe(404);

    await eventually(() => expect(receiver.events).toHaveLength(4));
    expect(
      receiver.events.map(({ type, data }) => [data.revision, type, data.changed].join(' ').trim()).sort(),
    ).toEqual([
      '1 playlist.created',
      '2 playlist.updated description',
      '3 playlist.deleted',
      '3 playlist.updated entries',
    ]);
    receiver.stop();
  });

  it('is listed once for each person who may see it, newest first', async () => {
    const [maker, guest] = [await signUp(site.veza), await signUp(site.veza)];
    for (const title of ['open', 'open shared', 'closed', 'closed shared', 'open too']) {
      const path = await newPlaylist({ title, visibility: title.startsWith('open') ? 'public' : 'private' }, maker);
      if (title.endsWith('shared'))
        await expectStatus(200, maker.api.put(`${path}/collaborators/${guest.id}`, { role: 'viewer' }));
    }
    const titles = async (api: Client, query = `owner_id=${maker.id}`) =>
      pluck(await readAll(api, `/playlists?${query}`, 'playlists'), 'title');
    const all = ['open too', 'closed shared', 'closed', 'open shared', 'open'];
    expect(await titles(maker.api)).toEqual(all);
    expect(await titles(site.admin.api)).toEqual(all);
    expect(await titles(guest.api)).toEqual(['open too', 'closed shared', 'open shared', 'open']);
    expect(await titles(guest.api, 'shared=true')).toEqual(['closed shared', 'open shared']);
    expect(await titles(site.visitor)).toEqual(['open too', 'open shared', 'open']);
    expect(await titles(site.visitor, 'shared=true')).toEqual([]);
    expect((await titles(site.stranger.api, '')).slice(0, 3)).toEqual(['open too', 'open shared', 'open']);
  });

  it('is in the export and goes with its owner, whose additions to other playlists stay without a name', async () => {
    const leaver = await signUp(site.veza);
    const [own, other] = [await newPlaylist({}, leaver), await newPlaylist()];
    await invite(other, leaver, 'editor');
    for (const path of [own, other]) await add(path, tracks[0], undefined, leaver);
    const entries = [{ track_id: tracks[0], added_by: leaver.id }];
    expect((await exportOf(leaver)).playlists).toMatchObject([
      { role: 'owner', entries },
      { role: 'editor', entries },
    ]);
    await deleteAccount(leaver);
    expect(await statusOf(site.admin.api.get(own))).toBe(404);
    expect((await read(other)).entries).toMatchObject([
      { track_id: tracks[0], added_by: null, added_by_username: null },
    ]);
    expect(await readAll(site.owner.api, `${other}/collaborators`, 'collaborators')).toEqual([]);
    expect(await statusOf(site.owner.api.put(`${other}/collaborators/${leaver.id}`, { role: 'viewer' }))).toBe(404);
  });
});

describe('collaborators', () => {
  async function rightsOf({ api }: Account, path: string) {
    await site.owner.api.post(`${path}/tracks`, { track_id: tracks[0] });
    return [
      await statusOf(api.get(path)),
      await statusOf(api.get(`${path}/tracks`)),
      await statusOf(api.get(`${path}/collaborators`)),
      await statusOf(api.post(`${path}/tracks`, { track_id: tracks[1] })),
      await statusOf(api.put(`${path}/tracks/${tracks[0]}`, { position: 1 })),
      await statusOf(api.delete(`${path}/tracks/${tracks[0]}`)),
      await statusOf(api.put(path, { title: 'Mine' })),
      await statusOf(api.put(`${path}/collaborators/${site.stranger.id}`, { role: 'editor' })),
      await statusOf(api.delete(`${path}/collaborators/${site.admin.id}`)),
      await statusOf(api.delete(path)),
    ].join(' ');
  }

  it('have the rights of their role and no more', async () => {
    const path = await sharedPlaylist();
    expect(await rightsOf(site.stranger, path)).toBe('404 404 404 404 404 404 404 404 404 404');
    expect(await rightsOf(viewer, path)).toBe('200 200 200 403 403 403 403 403 403 403');
    expect(await rightsOf(editor, path)).toBe('200 200 200 201 200 204 403 403 403 403');
    expect(await rightsOf(site.stranger, await newPlaylist())).toBe('200 200 403 403 403 403 403 403 403 403');
  });

  it('are demoted, removed or leave at once, and their entries stay', async () => {
    const path = await sharedPlaylist();
    await add(path, tracks[0], undefined, editor);
    await invite(path, editor, 'viewer');
    expect(pluck(await readAll(viewer.api, `${path}/collaborators`, 'collaborators', 1), 'role')).toEqual([
      'viewer',
      'viewer',
    ]);
    expect(await statusOf(editor.api.delete(`${path}/tracks/${tracks[0]}`))).toBe(403);
    await expectStatus(204, site.owner.api.delete(`${path}/collaborators/${editor.id}`));
    await expectStatus(204, viewer.api.delete(`${path}/collaborators/${viewer.id}`));
    for (const { api } of [editor, viewer]) expect(await statusOf(api.get(path))).toBe(404);
    expect((await read(path)).entries).toMatchObject([{ added_by: editor.id, added_by_username: editor.username }]);
  });

  it('are real users other than the owner', async () => {
    const path = await newPlaylist();
    const set = (id: string) => site.owner.api.put(`${path}/collaborators/${id}`, { role: 'editor' });
    expect(await statusOf(set(randomUUID()))).toBe(404);
    expect(await refusedFields(set(site.owner.id))).toEqual(['user_id']);
  });
});

describe('the order', () => {
  it('follows additions, moves and removals', async () => {
    const path = await newPlaylist();
    const [a, b, c, d] = tracks;
    await add(path, a);
    await add(path, b, 0);
    await add(path, c, 1);
    expect((await add(path, d, 99)).entry).toMatchObject({ position: 3, track: { id: d } });
    expect(await orderOf(path)).toEqual([b, c, a, d]);
    for (const [id, position, expected] of [
      [b, 2, [c, a, b, d]],
      [d, 0, [d, c, a, b]],
      [c, 3, [d, a, b, c]],
      [a, 1, [d, a, b, c]],
    ] as const) {
      await expectStatus(200, site.owner.api.put(`${path}/tracks/${id}`, { position }));
      expect(await orderOf(path)).toEqual(expected);
    }
    await expectStatus(204, site.owner.api.delete(`${path}/tracks/${a}`));
    expect(await orderOf(path)).toEqual([d, b, c]);
    expect(await statusOf(site.owner.api.put(`${path}/tracks/${a}`, { position: 0 }))).toBe(404);
  });

  it('survives more insertions at one spot than there is room between two ranks', async () => {
    const path = await newPlaylist();
    const [first, ...others] = tracks.slice(0, 30);
    await add(path, first);
    for (const id of others) await add(path, id, 1);
    expect(await orderOf(path)).toEqual([first, ...others.toReversed()]);
  });

  it('is what simultaneous edits give when they are replayed by revision', async () => {
    const path = await sharedPlaylist();
    const expected = tracks.slice(0, 6);
    for (const id of expected) await add(path, id);
    const edits = await times(30, async (turn) => {
      const who = turn % 2 ? editor : site.owner;
      const position = (turn * 5) % 6;
      const isMove = turn % 3 === 0;
      const id = tracks[isMove ? (turn / 3) % 6 : 6 + turn]!;
      const { revision, entry } = await (isMove
        ? expectStatus(200, who.api.put(`${path}/tracks/${id}`, { position }))
        : add(path, id, position, who));
      expect(entry.position).toBe(position);
      return { id, position, revision };
    });
    for (const { id, position } of edits.sort((a, b) => a.revision - b.revision)) {
      if (expected.includes(id)) expected.splice(expected.indexOf(id), 1);
      expected.splice(position, 0, id);
    }
    expect(await orderOf(path)).toEqual(expected);
  });

  it('lets one win of those who add the same track, or who edit the same revision', async () => {
    const path = await newPlaylist();
    const outcomes = async (body: (turn: number) => object) =>
      (await times(4, (turn) => site.owner.api.post(`${path}/tracks`, body(turn))))
        .map((answer) => answer.body.code ?? 'added')
        .sort();
    expect(await outcomes(() => ({ track_id: tracks[9] }))).toEqual([
      'added',
      ...Array(3).fill('track_already_in_playlist'),
    ]);
    expect(await outcomes((turn) => ({ track_id: tracks[turn], revision: 2 }))).toEqual([
      'added',
      ...Array(3).fill('playlist_changed'),
    ]);
    expect(await orderOf(path)).toHaveLength(2);
  });

  it('counts only the tracks that each person can see', async () => {
    const path = await sharedPlaylist('public');
    const [a, b, c] = tracks;
    const demo = await site.seedTrack({ visibility: 'private' });
    for (const id of [a, demo, b]) await add(path, id);
    await add(path, c, 2, editor);
    await expectStatus(200, editor.api.put(`${path}/tracks/${a}`, { position: 1 }));
    expect(await orderOf(path, editor.api)).toEqual([b, a, c]);
    expect(await orderOf(path)).toEqual([demo, b, a, c]);
    expect((await read(path, site.visitor)).track_count).toBe(3);
    expect(await statusOf(editor.api.delete(`${path}/tracks/${demo}`))).toBe(404);
    expect(await statusOf(editor.api.post(`${path}/tracks`, { track_id: demo }))).toBe(404);
  });

  it('lets the owner, or whoever added it, take out a track that has gone private', async () => {
    const path = await sharedPlaylist();
    const artist = await signUpCreator(site.veza);
    const ids = await site.seedTracks(2, artist);
    for (const [index, { api }] of [site.owner, editor].entries()) {
      await add(path, ids[index], undefined, editor);
      await expectStatus(200, artist.api.put(`/tracks/${ids[index]}`, { visibility: 'private' }));
      await expectStatus(204, api.delete(`${path}/tracks/${ids[index]}`));
    }
    expect(await orderOf(path, site.admin.api)).toEqual([]);
  });

  it('holds 2000 tracks, and a deleted track gives its place up', async () => {
    const path = await newPlaylist();
    const many = await site.seedTracks(2000);
    await site.veza.database.query(
      `INSERT INTO playlist_entries (playlist_id, track_id, rank) SELECT $1, * FROM unnest($2::uuid[]) WITH ORDINALITY`,
      [path.split('/')[2], many],
    );
    const { entries, entries_next_cursor, track_count } = await read(path);
    expect([pluck(entries, 'track_id'), track_count]).toEqual([many.slice(0, 100), 2000]);
    const next = await site.visitor.get(`${path}/tracks?limit=1&cursor=${entries_next_cursor}`);
    expect(next.body.entries).toMatchObject([{ position: 100, track_id: many[100] }]);
    expect((await site.owner.api.post(`${path}/tracks`, { track_id: tracks[0] })).body.code).toBe('playlist_full');
    await expectStatus(204, site.owner.api.delete(`/tracks/${many[5]}`));
    expect((await add(path, tracks[0], 1000)).entry.position).toBe(1000);
  });
});
