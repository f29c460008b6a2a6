import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { type Account, signInAdmin, signUp, signUpCreator } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Veza } from '../harness/veza.js';
import { RELEASES } from '../upgrades/release.js';
import { migrateTo } from '../upgrades/snapshot.js';
import { pluck, readAll, sell, Site } from './fixtures.js';

const PATHS = { tracks: '/tracks', products: '/marketplace/products', playlists: '/playlists', releases: '/releases' };
const KINDS = Object.keys(PATHS) as (keyof typeof PATHS)[];
const OLD_OWNER = randomUUID();
const OLD_TITLES = ['A.B.X.', 'Nocturne in F#', 'Old 1', 'Old 2', 'Old 10'];
/** More than two batches of the sweep. */
const FILLER = Array<string>(250).fill('Filler');
const site = new Site();

/** Stores, under the schema of 1.0.0, a track, a product and a playlist of each title. */
async function storeOldRows({ database }: Veza) {
  await migrateTo(database, JSON.parse(readFileSync(join(RELEASES, '1.0.0', 'database.json'), 'utf8')));
  await database.query(
    `WITH owner AS (
       INSERT INTO users (id, email, email_key, email_verified, username, username_key, role)
       VALUES ($1, 'v@example.com', 'v@example.com', TRUE, 'veteran', 'veteran', 'creator')
     ), track AS (
       INSERT INTO tracks (id, owner_id, title) SELECT gen_random_uuid(), $1, unnest($2::text[]) RETURNING id, title
     ), playlist AS (
       INSERT INTO playlists (id, owner_id, title, visibility) SELECT gen_random_uuid(), $1, title, 'public' FROM track
     )
     INSERT INTO track_versions (id, track_id, number, uploaded_by, storage_key, sha256, size_bytes,
                                 original_filename, content_type, duration_seconds, scan_status, status)
     SELECT id, id, 1, $1, '', '', 1, 'old.wav', 'audio/wav', 100, 'clean', 'processing' FROM track`,
    [OLD_OWNER, [...OLD_TITLES, ...FILLER]],
  );
  await database.query(`
    INSERT INTO products (id, seller_id, track_id, title, unit_amount, currency)
    SELECT id, owner_id, id, title, 100, 'EUR' FROM tracks`);
}

// No worker runs until the last test, so the old rows stay as they were stored.
beforeAll(async () => {
  site.veza = await Veza.prepare({ WORKER_ENABLE: 'false' }, { migrated: false });
  await storeOldRows(site.veza);
  await site.veza.restart();
  site.admin = await signInAdmin(site.veza);
});
afterAll(() => site.veza.stop());

/** Makes a track, a product, a playlist and a release of each title. */
async function publish(owner: Account, titles: string[], visibility = 'public') {
  for (const title of titles) {
    await sell(owner.api, await site.seedTrack({ title, visibility }, owner), { title });
    for (const path of [PATHS.playlists, PATHS.releases]) {
      await expectStatus(201, owner.api.post(path, { title, visibility }));
    }
  }
}

async function titles(kind: keyof typeof PATHS, query: Record<string, string>, api = site.visitor) {
  const parameters = new URLSearchParams(query).toString();
  const path = `${PATHS[kind]}?${kind === 'products' ? parameters.replace('owner_id', 'seller_id') : parameters}`;
  return pluck(await readAll(api, path, kind), 'title');
}

async function expectFound(query: Record<string, string>, expected: string[], kinds = KINDS) {
  for (const kind of kinds) {
    expect({ [kind]: (await titles(kind, query)).sort() }).toEqual({ [kind]: expected.toSorted() });
  }
}

describe('a search of tracks, products, playlists and releases', () => {
  const SPELLINGS: [q: string, found: string[]][] = [
    ['klm', ['K.L.M.', 'K. L. M. live', 'KLM']],
    ['K.L.M.', ['K.L.M.', 'K. L. M. live', 'KLM']],
    ['unit47', ['unit-47', 'Unit 47', 'UNIT47']],
    ['unit-47', ['unit-47', 'Unit 47', 'UNIT47']],
    ['47', ['unit-47', 'Unit 47']],
    ['acdc', ['AC/DC']],
    ['dc', ['AC/DC']],
    ['rb', ['R&B']],
    ['mxyz', ['M★X★Y★Z']],
    ['ддт', ['Д.Д.Т.']],
    ['1000', ['1,000 years']],
    ['20', []],
    ['2.0', ['Mix 2.0']],
    ['C#', ['Prelude in C#', 'Study in C♯ minor', 'Trap_C#m_140']],
    ['c♯', ['Prelude in C#', 'Study in C♯ minor', 'Trap_C#m_140']],
    ['C#m', ['Study in C♯ minor', 'Trap_C#m_140']],
    ['Prelude in C#', ['Prelude in C#']],
    ['Prelude in C', ['Prelude in C', 'Prelude in C#']],
    ['B♭', ['Waltz in B♭', 'Waltz in Bb']],
    ['Bb', ['Waltz in B♭', 'Waltz in Bb']],
    ['waltz bb', ['Waltz in B♭', 'Waltz in Bb']],
    ['4/4', ['Groove 4/4']],
    ['44', ['Groove 44']],
    ['groove 4-4', ['Groove 4/4', 'Groove 4-4']],
    ['!!!', ['!!!']],
    ['%_\\', []],
  ];
  let owner: Account;

  beforeAll(async () => {
    owner = await signUpCreator(site.veza);
    await publish(owner, [...new Set(SPELLINGS.flatMap(([, found]) => found)), 'Waltz in B']);
  });

  it.each(SPELLINGS)('answers %s', (q, found) => expectFound({ q, owner_id: owner.id }, found));
});

describe('sort=title', () => {
  const TAKES = ['Take', 'Take 1', 'take 02', 'Take 2 v9', 'Take 2 v10', 'Take 10', 'Take 10', 'Take 20261224180000'];
  const LONGEST_KEY = 'z1'.repeat(100);
  const IN_ORDER = ['9 lives', '10 lives', ...TAKES, LONGEST_KEY];
  let owner: Account;

  beforeAll(async () => {
    owner = await signUpCreator(site.veza);
    await publish(owner, IN_ORDER.toReversed());
  });

  it.each(KINDS)('puts the numbers of %s in order, across pages', async (kind) => {
    expect(await titles(kind, { sort: 'title', owner_id: owner.id })).toEqual(IN_ORDER);
    expect(await titles(kind, { sort: 'title', q: 'take' })).toEqual(IN_ORDER.slice(2, -1));
  });
});

describe('a username', () => {
  const PUBLIC = ['Dawn', 'Dusk'];
  let owner: Account;

  beforeAll(async () => {
    owner = await signUpCreator(site.veza, { username: 'Zoë_Quill' });
    await publish(owner, PUBLIC);
    await publish(owner, ['Secret'], 'private');
  });

  it.each([
    ['Zoë_Quill', PUBLIC],
    ['@zoequill', PUBLIC],
    ['zoe quill', PUBLIC],
    ['dusk zoe_quill', ['Dusk']],
    ['noon zoe_quill', []],
  ])('finds what is public by %s', (q, found) => expectFound({ q }, found));

  it('follows a rename, and ranks below a title', async () => {
    await expectStatus(200, owner.api.put(`/users/${owner.id}`, { username: 'marlowe' }));
    await expectFound({ q: 'zoe_quill' }, []);
    await publish(await signUpCreator(site.veza), ['Marlowe', 'Marlow']);
    for (const kind of KINDS)
      expect(await titles(kind, { q: 'marlowe' })).toEqual(['Marlowe', 'Dusk', 'Dawn', 'Marlow']);
  });

  it('finds nothing of a private profile or a suspended user', async () => {
    const hidden = await signUpCreator(site.veza);
    const q = hidden.username;
    const setProfile = (profile_visibility: string) =>
      expectStatus(200, hidden.api.put('/users/me/settings', { profile_visibility }));
    await publish(hidden, ['Incognito']);
    await setProfile('private');
    await expectFound({ q }, []);
    await expectFound({ q: 'incognito' }, ['Incognito']);
    await setProfile('public');
    await expectFound({ q }, ['Incognito']);
    await expectStatus(200, site.admin.api.put(`/admin/users/${hidden.id}/suspension`, { reason: 'Spam' }));
    await expectFound({ q }, []);
    expect(await titles('tracks', { q }, site.admin.api)).toEqual([]);
  });
});

it('shows a private playlist in a search or by title to those who see it in the plain list', async () => {
  const [owner, friend, stranger] = [await signUp(site.veza), await signUp(site.veza), await signUp(site.veza)];
  const create = async (title: string, visibility: string) =>
    (await expectStatus(201, owner.api.post('/playlists', { title, visibility }))).playlist.id;
  await create('Rehearsal 3', 'private');
  const shared = await create('Rehearsal 2', 'private');
  await create('Rehearsal 1', 'public');
  await expectStatus(200, owner.api.put(`/playlists/${shared}/collaborators/${friend.id}`, { role: 'viewer' }));
  for (const [{ api }, filter, numbers] of [
    [site.veza, {}, [1]],
    [site.veza, { shared: 'true' }, []],
    [stranger, {}, [1]],
    [friend, {}, [1, 2]],
    [friend, { shared: 'true' }, [2]],
    [owner, {}, [1, 2, 3]],
    [site.admin, {}, [1, 2, 3]],
  ] as const) {
    for (const order of [{}, { sort: 'title' }, { q: 'rehearsal' }, { q: 'rehearsal', sort: 'newest' }]) {
      const found = await titles('playlists', { owner_id: owner.id, ...filter, ...order }, api);
      expect(found).toEqual(numbers.map((number) => `Rehearsal ${number}`));
    }
  }
});

describe('what 1.0.0 stored', () => {
  const OLD = { owner_id: OLD_OWNER, q: 'old', sort: 'title' };

  async function afterOldCursor() {
    const [{ id }] = await site.veza.database.query(`SELECT id FROM tracks WHERE title = 'Old 1'`);
    const cursor = Buffer.from(JSON.stringify(['old 1', id])).toString('base64url');
    const { tracks } = await expectStatus(200, site.visitor.get(`/tracks?${new URLSearchParams({ ...OLD, cursor })}`));
    return pluck(tracks, 'title');
  }

  it('is found and sorted as before until it is reindexed', async () => {
    const kinds = KINDS.slice(0, 2);
    await expectFound({ q: 'A.B.X.' }, ['A.B.X.'], kinds);
    await expectFound({ q: 'F#' }, ['Nocturne in F#'], kinds);
    await expectFound({ q: 'abx' }, [], kinds);
    expect(await titles('tracks', OLD)).toEqual(['Old 1', 'Old 10', 'Old 2']);
    expect(await afterOldCursor()).toEqual(['Old 10', 'Old 2']);
  });

  it('is reindexed by a worker, with no other change', async () => {
    const { database } = site.veza;
    // 1.0.0 has no releases. These are as the trigger before the present one wrote them.
    await database.query(`
      SET LOCAL session_replication_role = replica;
      INSERT INTO releases (id, owner_id, title, type, visibility, title_key, search_text)
      SELECT id, owner_id, title, 'album', 'public', title_key, search_text FROM tracks WHERE owner_id = '${OLD_OWNER}'`);
    const stamps = () =>
      Promise.all(KINDS.map((table) => database.query(`SELECT title, updated_at FROM ${table} ORDER BY id`)));
    const before = await stamps();

    await site.veza.startServer({ WORKER_ENABLE: 'true' }, 'apps/worker/src/main.js');
    await eventually(async () => {
      for (const table of KINDS) {
        expect(await database.query(`SELECT id FROM ${table} WHERE search_text NOT LIKE '%.' LIMIT 1`)).toEqual([]);
      }
    });
    await expectFound({ q: 'abx' }, ['A.B.X.']);
    await expectFound({ q: 'F#' }, ['Nocturne in F#']);
    for (const kind of KINDS) expect(await titles(kind, OLD)).toEqual(['Old 1', 'Old 2', 'Old 10']);
    expect(await afterOldCursor()).toEqual(['Old 2', 'Old 10']);
    expect(await stamps()).toEqual(before);
  });
});
