import { randomUUID } from 'node:crypto';
import { beforeAll, expect, test } from '@jest/globals';
import {
  deleteAccount,
  exportOf,
  pluck,
  readAll,
  refusedFields,
  sell,
  statusOf,
  useSite,
} from '../catalog/fixtures.js';
import { Tus } from '../catalog/tus.js';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { attach } from '../harness/attachments.js';
import { processed, synthesiseWav, uploadForm, uploadTrack, uploadVersion } from '../harness/audio.js';
import { type Answer, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { lockTable } from '../harness/table-lock.js';

const QUOTA = 200_000;
const site = useSite({ HLS_ENABLE: 'true', STORAGE_QUOTA_BYTES: String(QUOTA) });
const AUDIO = synthesiseWav();

let friend: Account;
beforeAll(async () => {
  friend = await signUpCreator(site.veza);
});

const seatOf = (id: string, user = friend) => `/tracks/${id}/collaborators/${user.id}`;
const invite = (id: string, terms: object, user = friend) => site.owner.api.put(seatOf(id, user), terms);
const accept = (id: string, user = friend) => user.api.post(`/tracks/${id}/collaborators/accept`);
const trackOf = async (id: string, api = friend.api) => (await expectStatus(200, api.get(`/tracks/${id}`))).track;
const privateTrack = () => site.seedTrack({ visibility: 'private' });
const codeOf = async (pending: Promise<Answer>) => (await pending).body.code;
const statusesOf = (urls: string[], api = site.visitor) => Promise.all(urls.map((url) => statusOf(api.get(url))));
const collaborations = (query = '') => readAll(friend.api, `/users/me/collaborations${query}`, 'collaborations');

async function join(id: string, terms: object, user = friend) {
  await expectStatus(200, invite(id, terms, user));
  return (await expectStatus(200, accept(id, user))).collaborator;
}

test('access starts on accepting, follows the role, and ends at the next request, issued URLs included', async () => {
  const { id } = await uploadTrack(site.owner.api, { visibility: 'private' }, AUDIO);
  await expectStatus(200, site.owner.api.put(`/tracks/${id}/cover`, pictureForm()));
  await eventually(async () => expect((await trackOf(id, site.owner.api)).hls_url).not.toBeNull());
  const routes = ['', '/stream', '/waveform', '/cover', '/hls/master.m3u8', '/comments'].map(
    (route) => `/tracks/${id}${route}`,
  );
  await expectStatus(200, invite(id, { role: 'viewer' }));
  expect(await statusesOf(routes, friend.api)).toEqual(routes.map(() => 404));

  await expectStatus(200, accept(id));
  expect(await statusesOf(routes, friend.api)).toEqual(routes.map(() => 200));
  const viewed = await trackOf(id);
  expect(viewed).toMatchObject({ collaborator_role: 'viewer', is_preview: false, download_url: null });
  const urls = [viewed.stream_url, viewed.waveform_url, viewed.cover_url, viewed.hls_url];
  expect(await statusesOf(urls)).toEqual([200, 200, 200, 200]);
  expect(await statusOf(friend.api.get(`/tracks/${id}/download`))).toBe(403);
  expect(await statusOf(friend.api.post(`/tracks/${id}/versions`, uploadForm()))).toBe(403);
  await expectStatus(201, friend.api.post(`/tracks/${id}/comments`, { body: 'Louder here', at_seconds: 0.2 }));
  expect(pluck(await readAll(friend.api, `/tracks?ids=${id}`, 'tracks'))).toEqual([id]);
  expect(await readAll(site.stranger.api, `/tracks?ids=${id}`, 'tracks')).toEqual([]);

  await expectStatus(200, invite(id, { role: 'editor' }));
  const { download_url: download } = await trackOf(id);
  expect((await site.visitor.get(download)).bytes).toEqual(AUDIO);

  const takedown = `/admin/tracks/${id}/takedown`;
  await expectStatus(200, site.admin.api.put(takedown, { reason: 'Stolen.' }));
  expect(await statusesOf([...urls, download])).toEqual([451, 451, 451, 451, 451]);
  expect(await statusOf(invite(id, { role: 'viewer' }, site.stranger))).toBe(451);
  await expectStatus(204, site.admin.api.delete(takedown, { reason: 'Mistaken.' }));

  await expectStatus(200, invite(id, { role: 'viewer' }));
  expect(await statusOf(site.visitor.get(download))).toBe(403);
  await expectStatus(204, site.owner.api.delete(seatOf(id)));
  expect(await statusesOf([...urls, download])).toEqual([404, 404, 404, 404, 404]);
  expect(await statusesOf(routes, friend.api)).toEqual(routes.map(() => 404));
  expect(await readAll(site.owner.api, `/tracks/${id}/comments`, 'comments')).toHaveLength(1);
});

test('an editor fetches the stems until they leave, and a viewer never does', async () => {
  const id = await privateTrack();
  const stems = `/tracks/${id}/attachments/${(await attach(site.owner.api, id)).id}/download`;
  await join(id, { role: 'viewer' });
  expect(await statusOf(friend.api.get(stems))).toBe(403);
  await expectStatus(200, invite(id, { role: 'editor' }));
  expect((await friend.api.get(stems)).bytes.toString()).toBe('Drums and bass');
  await expectStatus(204, friend.api.delete(seatOf(id)));
  expect(await statusOf(friend.api.get(stems))).toBe(404);
});

test('a viewer hears all of a track on sale', async () => {
  const id = await site.seedTrack();
  await sell(site.owner.api, id);
  expect(await trackOf(id)).toMatchObject({ is_preview: true });
  await join(id, { role: 'viewer' });
  expect(await trackOf(id)).toMatchObject({ is_preview: false, playable_seconds: 100, download_url: null });
});

test("an editor adds versions by form and by tus, on the owner's quota; a viewer hears only the current one", async () => {
  const id = await privateTrack();
  await join(id, { role: 'editor' });
  const usedBy = async ({ api }: Account) => (await expectStatus(200, api.get('/users/me/storage'))).storage.used_bytes;
  const before = await usedBy(site.owner);
  expect(await uploadVersion(friend.api, id, AUDIO)).toMatchObject({ version: 2, owner_id: site.owner.id });
  const tus = new Tus(friend.api);
  await expectStatus(204, tus.append(await tus.create(AUDIO.length, { track_id: id }), 0, AUDIO));
  expect([await usedBy(site.owner), await usedBy(friend)]).toEqual([before + 2 * AUDIO.length, 0]);
  expect(await codeOf(tus.tryCreate(QUOTA - 1, { track_id: id }))).toBe('storage_quota_exceeded');
  const versions = await readAll(site.owner.api, `/tracks/${id}/versions`, 'versions');
  expect(pluck(versions, 'uploaded_by')).toEqual([friend.id, friend.id, site.owner.id]);

  await processed(friend.api, id);
  expect(await statusOf(friend.api.get(`/tracks/${id}/download?version=2`))).toBe(200);
  await expectStatus(200, invite(id, { role: 'viewer' }));
  const streams = [2, 3].map((version) => `/tracks/${id}/stream?version=${version}`);
  expect(await statusesOf(streams, friend.api)).toEqual([404, 200]);
});

test('an upload is refused if its editor is removed while it arrives, or while it is stored', async () => {
  const id = await privateTrack();
  await join(id, { role: 'editor' });
  const tus = new Tus(friend.api);
  const path = await tus.create(AUDIO.length, { track_id: id });
  await expectStatus(204, tus.append(path, 0, AUDIO.subarray(0, 100)));

  const lock = await lockTable(site.veza.database, 'stray_files');
  const form = friend.api.post(`/tracks/${id}/versions`, uploadForm());
  await eventually(async () => {
    const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'
      AND query ~ 'INSERT INTO "?stray_files'`;
    expect(await site.veza.database.query(waiting)).toHaveLength(1);
  });
  await expectStatus(204, site.owner.api.delete(seatOf(id)));
  await lock.release();
  expect(await statusOf(form)).toBe(403);
  expect(await statusOf(tus.append(path, 100, AUDIO.subarray(100)))).toBe(404);
  expect(await trackOf(id, site.owner.api)).toMatchObject({ version: 1 });
});

test('an editor cannot change, publish, share, sell or delete the track, nor invite or remove anyone', async () => {
  const id = await privateTrack();
  await join(id, { role: 'editor' });
  await expectStatus(200, invite(id, { role: 'viewer' }, site.stranger));
  const { api } = friend;
  const refusals = [
    api.put(`/tracks/${id}`, { visibility: 'public' }),
    api.delete(`/tracks/${id}`),
    api.post(`/tracks/${id}/share`, {}),
    api.put(`/tracks/${id}/cover`, pictureForm()),
    api.post('/marketplace/products', { track_id: id, title: 'Lease', unit_amount: 1000, currency: 'EUR' }),
    api.put(seatOf(id, site.admin), { role: 'viewer' }),
    api.put(seatOf(id), { role: 'editor', credit: 'Everything' }),
    api.delete(seatOf(id, site.stranger)),
  ];
  expect(await Promise.all(refusals.map(statusOf))).toEqual(refusals.map(() => 403));
  expect(await refusedFields(api.post('/releases', { title: 'Mine', track_ids: [id] }))).toEqual(['track_ids']);
});

test('credits list those who have accepted, and a private profile only by its id', async () => {
  const id = await site.seedTrack();
  const shy = await signUp(site.veza);
  await expectStatus(200, shy.api.put('/users/me/settings', { profile_visibility: 'private' }));
  await join(id, { role: 'editor', credit: ' Голос <b> ' });
  await join(id, { role: 'viewer' }, shy);
  await expectStatus(200, invite(id, { role: 'viewer', credit: 'Drums' }, site.stranger));
  await expectStatus(200, invite(id, { role: 'viewer' }));

  const [{ credits }] = await readAll(site.visitor, `/tracks?ids=${id}`, 'tracks');
  expect(credits).toMatchObject([
    { user_id: friend.id, user: { username: friend.username }, credit: 'Голос <b>' },
    { user_id: shy.id, user: { username: null }, credit: null },
  ]);
  const listed = await readAll(site.owner.api, `/tracks/${id}/collaborators`, 'collaborators');
  expect(pluck(listed, 'status')).toEqual(['accepted', 'accepted', 'invited']);

  await expectStatus(200, invite(id, { role: 'editor' }, shy));
  await uploadVersion(shy.api, id, AUDIO);
  const [added] = (await expectStatus(200, site.visitor.get(`/tracks/${id}/history`))).history;
  expect(added).toMatchObject({ action: 'version_added', actor_id: shy.id, actor_username: null });

  expect(await exportOf(shy)).toMatchObject({
    collaborations: [{ track_id: id, role: 'editor', status: 'accepted' }],
    contributed_versions: [{ track_id: id, version: 2 }],
  });
  await deleteAccount(shy);
  await expectStatus(204, friend.api.delete(seatOf(id)));
  expect((await trackOf(id)).credits).toEqual([]);
});

test('an invitation is listed until it is declined or its track is deleted, and repeats change nothing', async () => {
  const [declined, accepted, deleted] = [await privateTrack(), await privateTrack(), await privateTrack()];
  for (const id of [declined, accepted, deleted, accepted]) await expectStatus(200, invite(id, { role: 'viewer' }));
  const first = await expectStatus(200, accept(accepted));
  expect(await expectStatus(200, accept(accepted))).toEqual(first);
  expect(await collaborations('?status=invited')).toMatchObject([
    { track_id: deleted },
    { track_id: declined, track_title: 'Seeded', owner: { username: site.owner.username }, status: 'invited' },
  ]);
  await expectStatus(204, friend.api.delete(seatOf(declined)));
  await expectStatus(204, site.owner.api.delete(`/tracks/${deleted}`));
  expect(await collaborations('?status=invited')).toEqual([]);
  expect((await collaborations())[0]).toMatchObject({ track_id: accepted, status: 'accepted' });

  const details = await Promise.all(
    [declined, deleted, randomUUID()].map(async (id) => (await accept(id)).body.detail),
  );
  expect(new Set(details).size).toBe(1);
  const audited = await site.veza.database.query(
    `SELECT action FROM audit_records WHERE resource_id = $1 AND action LIKE '%collaborator%' ORDER BY action`,
    [accepted],
  );
  expect(pluck(audited, 'action')).toEqual(['track.collaborator_accepted', 'track.collaborator_invited']);
});

test('the owner and unknown users cannot be invited, nor more than 50 at once', async () => {
  const id = await privateTrack();
  expect(await refusedFields(invite(id, { role: 'editor' }, site.owner))).toEqual(['user_id']);
  expect(await statusOf(invite(id, { role: 'editor' }, { ...friend, id: randomUUID() }))).toBe(404);
  await site.veza.database.query(
    `WITH crowd AS (
       INSERT INTO users (id, email, email_key, email_verified, username, username_key, role)
       SELECT gen_random_uuid(), n, n, FALSE, n, n, 'user' FROM generate_series(1, 49) n RETURNING id
     ) INSERT INTO track_collaborators (track_id, user_id, role) SELECT $1, id, 'viewer' FROM crowd`,
    [id],
  );
  const answers = await Promise.all([friend, site.stranger].map((user) => invite(id, { role: 'viewer' }, user)));
  expect(answers.map(({ body }) => body.code ?? 'invited').sort()).toEqual(['invited', 'too_many_collaborators']);
});

test('a block withdraws open invitations and refuses new ones, and leaves what was accepted', async () => {
  const [open, accepted] = [await privateTrack(), await privateTrack()];
  await expectStatus(200, invite(open, { role: 'viewer' }));
  await join(accepted, { role: 'editor' });
  const { playlist } = await expectStatus(201, site.owner.api.post('/playlists', { title: 'Ours' }));
  const addToPlaylist = () =>
    site.owner.api.put(`/playlists/${playlist.id}/collaborators/${friend.id}`, { role: 'viewer' });

  const split = (id: string, bps: number) =>
    site.owner.api.put(`/tracks/${id}/splits`, {
      splits: [
        { user_id: friend.id, share_bps: bps },
        { user_id: site.owner.id, share_bps: 10_000 - bps },
      ],
    });
  await expectStatus(200, split(accepted, 5000));
  await expectStatus(200, friend.api.post(`/tracks/${accepted}/splits/accept`));

  await expectStatus(204, friend.api.post(`/users/${site.owner.id}/block`));
  expect([await codeOf(split(open, 5000)), await statusOf(split(accepted, 6000))]).toEqual(['blocked', 200]);
  expect(await statusOf(accept(open))).toBe(404);
  expect([await codeOf(invite(open, { role: 'viewer' })), await codeOf(addToPlaylist())]).toEqual([
    'blocked',
    'blocked',
  ]);
  await expectStatus(200, invite(accepted, { role: 'viewer' }));
  expect(await trackOf(accepted)).toMatchObject({ collaborator_role: 'viewer' });

  await expectStatus(204, friend.api.delete(`/users/${site.owner.id}/block`));
  await expectStatus(200, addToPlaylist());
});
