import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { deleteAccount, exportOf, pluck, readAll, refusedFields, statusOf, useSite } from '../catalog/fixtures.js';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { lockTable } from '../harness/table-lock.js';

const site = useSite();

const follow = (fan: Account, { id }: { id: string }) => fan.api.post(`/users/${id}/follow`);
const block = (blocker: Account, { id }: { id: string }) => blocker.api.post(`/users/${id}/block`);
const profileOf = async ({ id }: Account, api = site.visitor) =>
  (await expectStatus(200, api.get(`/users/${id}`))).user;
const listOf = (side: string, { id }: Account, api = site.visitor) => readAll(api, `/users/${id}/${side}`, side);
const feedOf = ({ api }: Account, limit = 2) => readAll(api, '/feed', 'items', limit);
const edit = ({ api }: Account, path: string, body: object) => expectStatus(200, api.put(path, body));
const hideProfile = (user: Account) => edit(user, '/users/me/settings', { profile_visibility: 'private' });
const suspend = ({ id }: Account) => edit(site.admin, `/admin/users/${id}/suspension`, { reason: 'Spam.' });
const query = (text: string, ...values: unknown[]) => site.veza.database.query(text, values);

async function create({ api }: Account, kind: 'release' | 'playlist', fields: object = {}): Promise<string> {
  return (await expectStatus(201, api.post(`/${kind}s`, { title: 'Tones', visibility: 'public', ...fields })))[kind].id;
}

async function seedUsers(count: number): Promise<string[]> {
  const insert = `INSERT INTO users (id, email, email_key, email_verified, username, username_key, role, settings)
    SELECT id, id, id, FALSE, id, id, 'user', '{"profile_visibility": "private"}'
    FROM (SELECT gen_random_uuid() AS id FROM generate_series(1, $1)) made RETURNING id`;
  return pluck(await query(insert, count));
}

describe('follows', () => {
  test('are idempotent, counted on the profile, and listed latest first without private profiles', async () => {
    const [artist, shy] = [await signUp(site.veza), await signUp(site.veza)];
    const repeats = await Promise.all([1, 2, 3].map(() => expectStatus(200, follow(site.stranger, artist))));
    expect(repeats).toEqual(Array(3).fill({ followed: true, follower_count: 1 }));
    for (const fan of [shy, site.owner]) await expectStatus(200, follow(fan, artist));
    await expectStatus(200, follow(artist, shy));
    await hideProfile(shy);

    const figures = { follower_count: 3, following_count: 1 };
    expect(await profileOf(artist)).toMatchObject({ ...figures, followed: false });
    expect(await profileOf(artist, shy.api)).toMatchObject({ ...figures, followed: true });
    expect(pluck(await listOf('followers', artist))).toEqual([site.owner.id, site.stranger.id]);
    expect(await listOf('following', artist)).toEqual([]);
    expect(await listOf('following', artist, artist.api)).toMatchObject([
      { id: shy.id, username: null, follower_count: null, followed: true },
    ]);
    expect(await statusOf(site.visitor.get(`/users/${shy.id}/following`))).toBe(404);
    expect(await statusOf(follow(site.owner, shy))).toBe(404);
    expect(await statusOf(follow(site.owner, { id: randomUUID() }))).toBe(404);
    expect(await refusedFields(follow(artist, artist))).toEqual(['id']);

    for (let repeat = 0; repeat < 2; repeat++)
      await expectStatus(204, site.owner.api.delete(`/users/${artist.id}/follow`));
    expect((await exportOf(shy)).follows).toMatchObject({
      following: [{ user_id: artist.id }],
      followers: [{ user_id: artist.id }],
    });
    await deleteAccount(shy);
    expect(await profileOf(artist)).toMatchObject({ follower_count: 1, following_count: 0 });
  });

  test('stop at 5,000, also when two arrive at once', async () => {
    const fan = await signUp(site.veza);
    await query('INSERT INTO follows SELECT $1, unnest($2::uuid[])', fan.id, await seedUsers(4999));
    const answers = await Promise.all([follow(fan, site.owner), follow(fan, site.stranger)]);
    expect(answers.map(({ body }) => body.code ?? 'followed').sort()).toEqual(['followed', 'too_many_follows']);
    expect(await profileOf(fan)).toMatchObject({ following_count: 5000 });
  });
});

describe('a block', () => {
  test('ends follows both ways, and refuses follows and comments until it is lifted', async () => {
    const [artist, pest] = [await signUpCreator(site.veza), await signUp(site.veza)];
    const comments = `/tracks/${await site.seedTrack({}, artist)}/comments`;
    const { comment } = await expectStatus(201, pest.api.post(comments, { body: 'Nice' }));
    await Promise.all([expectStatus(200, follow(pest, artist)), expectStatus(200, follow(artist, pest))]);

    await Promise.all([1, 2].map(() => expectStatus(204, block(artist, pest))));
    expect(await profileOf(artist)).toMatchObject({ follower_count: 0, following_count: 0 });
    const refused = await Promise.all([
      follow(pest, artist),
      pest.api.post(comments, { body: 'Again' }),
      pest.api.put(`/comments/${comment.id}`, { body: 'Again' }),
      follow(artist, pest),
    ]);
    expect(refused.map(({ body }) => body.code)).toEqual(['blocked', 'blocked', 'blocked', 'unblock_first']);
    await expectStatus(204, block(artist, site.stranger));
    const blocks = await readAll(artist.api, '/users/me/blocks', 'blocks', 1);
    expect(blocks.map(({ user }) => user.username)).toEqual([site.stranger.username, pest.username]);
    expect(pluck((await exportOf(artist)).blocks, 'user_id')).toEqual([pest.id, site.stranger.id]);
    expect((await exportOf(pest)).blocks).toEqual([]);
    expect((await artist.api.get(`/users/${pest.id}`)).body.user.blocked).toBe(true);
    expect((await pest.api.get(`/users/${artist.id}`)).body.user.blocked).toBe(false);
    expect(await refusedFields(block(artist, artist))).toEqual(['id']);
    expect(await statusOf(block(artist, { id: randomUUID() }))).toBe(404);

    await expectStatus(204, artist.api.delete(`/users/${pest.id}/block`));
    await expectStatus(201, pest.api.post(comments, { body: 'Sorry' }));
    await Promise.all([expectStatus(204, block(artist, pest)), expectStatus(204, block(pest, artist))]);
    await Promise.all([deleteAccount(artist), deleteAccount(pest)]);
    expect(await query('SELECT FROM user_blocks WHERE blocker_id = ANY($1)', [artist.id, pest.id])).toEqual([]);
  });

  test('ends a follow that had passed its check but not yet committed', async () => {
    const artist = await signUp(site.veza);
    const lock = await lockTable(site.veza.database, 'outbox_events');
    const waitFor = (pattern: string) =>
      eventually(async () => {
        const waiting = `SELECT FROM pg_stat_activity
          WHERE datname = current_database() AND wait_event_type = 'Lock' AND query ~ $1`;
        expect(await query(waiting, pattern)).toHaveLength(1);
      });
    const following = follow(site.stranger, artist);
    await waitFor('INSERT INTO "?outbox_events');
    const blocking = block(artist, site.stranger);
    await waitFor('pg_advisory_xact_lock');
    await lock.release();
    expect([await statusOf(following), await statusOf(blocking)]).toEqual([200, 204]);
    expect(await profileOf(artist, site.stranger.api)).toMatchObject({ follower_count: 0, followed: false });
  });
});

describe('the feed', () => {
  test('orders by when things first became public, and shows only what is public now', async () => {
    const [artist, reader] = [await signUpCreator(site.veza), await signUp(site.veza)];
    const [late, scheduled] = pluck(
      await query(
        `WITH seeded AS (
           INSERT INTO tracks (id, owner_id, title, visibility)
           SELECT gen_random_uuid(), $1, 'Draft', 'private' FROM generate_series(1, 3) RETURNING id
         )
         INSERT INTO track_versions (id, track_id, number, uploaded_by, storage_key, sha256, size_bytes,
                                     original_filename, content_type, scan_status, status)
         SELECT gen_random_uuid(), id, 1, $1, '', '', 1, 'draft.wav', 'audio/wav', 'clean', 'ready' FROM seeded
         RETURNING track_id AS id`,
        artist.id,
      ),
    );
    const track = await site.seedTrack({}, artist);
    const release = await create(artist, 'release', { track_ids: [track, late] });
    const playlist = await create(artist, 'playlist');
    await create(artist, 'playlist', { visibility: 'private' });
    await create(artist, 'release', { visibility: 'private' });
    await site.seedTrack();
    expect(await feedOf(reader)).toEqual([]);
    await expectStatus(200, follow(reader, artist));
    expect(await feedOf(reader)).toMatchObject([
      { type: 'playlist', playlist: { id: playlist }, track: null, release: null },
      { type: 'release', release: { id: release, track_ids: [track] } },
      { type: 'track', track: (await reader.api.get(`/tracks/${track}`)).body.track },
    ]);

    await edit(artist, `/tracks/${scheduled}`, { publish_at: new Date(Date.now() + 3_600_000) });
    await edit(artist, `/tracks/${late}`, { visibility: 'public' });
    await query('UPDATE tracks SET publish_at = now() WHERE id = $1', scheduled);
    const all = [scheduled, late, playlist, release, track];
    await eventually(async () => expect(pluck(await feedOf(reader))).toEqual(all));

    const paths = [`/tracks/${track}`, `/releases/${release}`, `/playlists/${playlist}`];
    for (const path of paths) await edit(artist, path, { visibility: 'private' });
    await edit(site.admin, `/admin/tracks/${scheduled}/takedown`, { reason: 'Stolen.' });
    expect((await reader.api.get('/feed?limit=1')).body).toMatchObject({ items: [{ id: late }], next_cursor: null });
    for (const path of paths) await edit(artist, path, { visibility: 'public' });
    await expectStatus(204, site.admin.api.delete(`/admin/tracks/${scheduled}/takedown`, { reason: 'Mistaken.' }));
    expect(pluck(await feedOf(reader))).toEqual(all);

    for (const path of paths) await expectStatus(204, artist.api.delete(path));
    expect((await reader.api.get('/feed?limit=2')).body).toMatchObject({ items: [{}, {}], next_cursor: null });
    await suspend(artist);
    expect((await reader.api.get('/feed?limit=1')).body).toEqual({ items: [], next_cursor: null });
  });

  test.each([1, 3, 7])(
    'pages of %i merge busy and quiet users, and equal times, with no gap or repeat',
    async (limit) => {
      const owners = await seedUsers(9);
      await query('DELETE FROM follows WHERE follower_id = $1', site.admin.id);
      await query('INSERT INTO follows SELECT $1, unnest($2::uuid[])', site.admin.id, owners);
      const expected = await query(
        `WITH made AS (
         INSERT INTO playlists (id, owner_id, title, visibility, created_at)
         SELECT gen_random_uuid(), ($1::uuid[])[CASE WHEN n % 3 = 0 THEN n / 3 + 1 ELSE 1 END], 'Set', 'public',
                now() - n * 7 % 10 * interval '1 minute'
         FROM generate_series(1, 24) n RETURNING id, created_at
       ) SELECT id FROM made ORDER BY created_at DESC, id DESC`,
        owners,
      );
      expect(pluck(await feedOf(site.admin, limit))).toEqual(pluck(expected));
    },
  );
});

test('users are found by username or display name, and never when private, suspended or by address', async () => {
  const find = async (q: string, api: Client = site.visitor) =>
    pluck(await readAll(api, `/users?q=${encodeURIComponent(q)}`, 'users', 1));
  const exact = await signUp(site.veza, { username: 'Night_Owl', email: 'zebrafinch@example.com' });
  const other = await signUp(site.veza);
  await edit(other, `/users/${other.id}`, { display_name: 'Zoë the Night Owl 夜鷹' });

  for (const q of ['night owl', 'NIGHT_OWL']) expect(await find(q)).toEqual([exact.id, other.id]);
  expect(await find('nigth')).toEqual([other.id, exact.id]);
  for (const q of ['zoe', '夜鷹']) expect(await find(q)).toEqual([other.id]);
  for (const q of [exact.email, 'zebrafinch', '%', "' OR 1=1 --"]) expect(await find(q)).toEqual([]);
  await expectStatus(200, follow(site.owner, other));
  expect((await site.owner.api.get('/users?limit=1')).body.users).toEqual([
    { ...(await site.owner.api.get('/users?q=zoe')).body.users[0], id: other.id, followed: true, follower_count: 1 },
  ]);

  await hideProfile(exact);
  await suspend(other);
  for (const api of [site.visitor, exact.api, site.admin.api]) expect(await find('night_owl', api)).toEqual([]);
  await edit(exact, '/users/me/settings', { profile_visibility: 'public' });
  expect(await find('nightowl')).toEqual([exact.id]);
});

test('genres are those of public tracks, one for all spellings, in alphabetical order', async () => {
  const genres = (q = '') => readAll(site.visitor, `/genres?q=${q}`, 'genres');
  const spammer = await signUpCreator(site.veza);
  await site.seedTrack({ genres: ['Hip-Hop', 'Électro'] });
  await site.seedTrack({ genre: 'Hip-Hop' });
  const renamed = await site.seedTrack({ genres: ['hip hop', 'House'] });
  await site.seedTrack({ genre: 'Secret', visibility: 'private' });
  await site.seedTrack({ genres: ['Ambient', 'House'] }, spammer);
  const count = (name: string, tracks: number) => ({ name, track_count: tracks });
  expect(await genres()).toEqual([count('Ambient', 1), count('Électro', 1), count('Hip-Hop', 3), count('House', 2)]);
  expect(pluck(await genres('H'), 'name')).toEqual(['Hip-Hop', 'House']);

  await suspend(spammer);
  await edit(site.owner, `/tracks/${renamed}`, { genres: ['Jazz'] });
  expect(await genres()).toEqual([count('Électro', 1), count('Hip-Hop', 2), count('Jazz', 1)]);
  await expectStatus(204, site.owner.api.delete(`/tracks/${renamed}`));
  expect(await genres('j')).toEqual([]);
});

test('the front page shows only what is public, with the likes of the caller', async () => {
  const { api } = site.owner;
  const [shown, draft] = [await site.seedTrack({ genre: 'Zydeco' }), await site.seedTrack({ visibility: 'private' })];
  const release = async (fields: object) =>
    (await expectStatus(201, api.post('/releases', { title: 'Album', ...fields }))).release.id;
  const album = await release({ track_ids: [shown, draft] });
  const hidden = [await release({ track_ids: [draft] }), await release({ track_ids: [shown], visibility: 'private' })];
  await api.post(`/tracks/${shown}/like`);

  const page = await expectStatus(200, api.get('/discover'));
  expect(page.new_tracks[0]).toMatchObject({ id: shown, liked: true });
  expect(page.releases[0]).toMatchObject({ id: album, track_ids: [shown] });
  expect(page.genres).toContainEqual({ name: 'Zydeco', track_count: 1 });
  expect(page.popular_tracks).not.toEqual([]);
  for (const id of [draft, ...hidden]) expect(JSON.stringify(page)).not.toContain(id);
});
