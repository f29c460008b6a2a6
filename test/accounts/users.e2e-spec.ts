import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { type Account, signIn, signInAdmin, signUp } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { Veza } from '../harness/veza.js';
import { outcomeOf } from './fixtures.js';

let veza: Veza;
let admin: Account;
beforeAll(async () => {
  veza = await Veza.start();
  admin = await signInAdmin(veza);
});
afterAll(() => veza.stop());

describe('profiles', () => {
  test('fields left out stay, blank and null clear, and the public profile has no email', async () => {
    const { api, id } = await signUp(veza);
    const bio = `<b>Loud</b> & "proud"'; --\n🎧`;
    await expectStatus(
      200,
      api.put(`/users/${id}`, { bio, display_name: ' Owl ', location: 'Porto', website: 'example.com/owl' }),
    );
    await expectStatus(200, api.put(`/users/${id}`, {}));
    const { user } = await expectStatus(200, api.put(`/users/${id}`, { location: null, avatar_url: '' }));
    expect(user).toMatchObject({
      bio,
      display_name: 'Owl',
      location: null,
      website: 'https://example.com/owl',
      avatar_url: null,
    });
    expect((await veza.api.get(`/users/${id}`)).body.user).toEqual({
      ...user,
      email: undefined,
      email_verified: undefined,
      follower_count: 0,
      following_count: 0,
      followed: false,
      blocked: false,
    });
    expect((await api.get(`/users/${id}/completion`)).body).toEqual({
      percentage: 67,
      missing_fields: ['location', 'avatar_url'],
    });
  });

  test.each([
    { website: 'javascript:alert(1)' },
    { avatar_url: 'data:text/html,x' },
    { bio: 'x'.repeat(1001) },
    { role: 'admin' },
  ])('a bad field is named and nothing changes (%#)', async (fields) => {
    const { api, id } = await signUp(veza);
    const { body } = await api.put(`/users/${id}`, { location: 'Porto', ...fields });
    expect(body.errors).toMatchObject([{ field: Object.keys(fields)[0] }]);
    expect((await api.get('/auth/me')).body.user.location).toBeNull();
  });

  test("a user may respell their own name or take a free one, but not another's", async () => {
    const [{ api, id, username }, other] = [await signUp(veza), await signUp(veza)];
    const rename = (name: string) => outcomeOf(api.put(`/users/${id}`, { username: name }));
    expect(await rename(other.username.toUpperCase())).toBe('409 username_taken');
    expect(await rename(username.toUpperCase())).toBe('200');
    expect(await rename('completion')).toBe('200');
    expect((await veza.api.get('/users/by-username/completion')).body.user.id).toBe(id);
    expect(await outcomeOf(veza.api.get(`/users/by-username/${username}`))).toBe('404 not_found');
  });
});

describe('settings', () => {
  test('they start at their defaults and change one at a time', async () => {
    const { api } = await signUp(veza);
    await expectStatus(200, api.put('/users/me/settings', { timezone: 'Asia/Seoul', autoplay: false }));
    await expectStatus(200, api.put('/users/me/settings', { language: 'pt-BR', timezone: null }));
    expect((await api.get('/users/me/settings')).body.settings).toEqual({
      profile_visibility: 'public',
      language: 'pt-BR',
      timezone: 'Asia/Seoul',
      theme: 'system',
      autoplay: false,
    });
    const refused = await api.put('/users/me/settings', { language: 'not a tag', timezone: 'Mars/Olympus' });
    expect(refused.body.errors).toMatchObject([{ field: 'language' }, { field: 'timezone' }]);
  });

  test('a private profile is 404 to all but its owner and admins', async () => {
    const [owner, other] = [await signUp(veza), await signUp(veza)];
    await expectStatus(200, owner.api.put('/users/me/settings', { profile_visibility: 'private' }));
    for (const path of [`/users/${owner.id}`, `/users/by-username/${owner.username}`]) {
      const answers = await Promise.all([veza, other, owner, admin].map(({ api }) => api.get(path)));
      expect(answers.map(({ status }) => status)).toEqual([404, 404, 200, 200]);
    }
    expect(await outcomeOf(other.api.put(`/users/${owner.id}`, {}))).toBe('404 not_found');
  });
});

test("the export holds the user's data, and no secret or other user", async () => {
  const [{ api, id, email, refreshToken }, other] = [await signUp(veza), await signUp(veza)];
  const { body, bytes } = await api.get('/users/me/export');
  expect(body.export).toMatchObject({
    user: { id, email },
    settings: { language: 'en' },
    data: {
      sign_in: { sessions: [{ ip_address: '127.0.0.1' }], two_factor: { enabled: false } },
      activity: [{ action: 'user.registered' }, { action: 'user.exported' }],
    },
  });
  for (const absent of ['argon2', refreshToken, other.id]) expect(bytes.toString()).not.toContain(absent);
});

test('deleting an account takes its password, leaves nothing personal, and frees its address and name', async () => {
  const account = await signUp(veza);
  const { api, id, email, username, password } = account;
  await expectStatus(200, api.put(`/users/${id}`, { bio: 'A personal line', location: 'A personal place' }));
  await expectStatus(200, api.post('/auth/two-factor/setup', { password }));
  expect(await outcomeOf(api.delete('/users/me', { password: 'wrong' }))).toBe('403 wrong_password');
  await expectStatus(204, api.delete('/users/me', { password }));

  expect(await outcomeOf(api.get('/auth/me'))).toBe('401 unauthorized');
  expect(await outcomeOf(admin.api.get(`/users/${id}`))).toBe('404 not_found');
  await expect(signIn(veza, account)).rejects.toThrow('invalid_credentials');
  const rows = await veza.database.query(
    `SELECT u::text FROM users u WHERE id = $1 UNION ALL SELECT r::text FROM audit_records r WHERE actor_id = $1`,
    [id],
  );
  expect(JSON.stringify(rows)).not.toMatch(new RegExp(`${username}|personal|argon2`));
  for (const table of ['sessions', 'two_factors']) {
    expect(await veza.database.query(`SELECT FROM ${table} WHERE user_id = $1`, [id])).toEqual([]);
  }
  expect((await signUp(veza, { email, username })).id).not.toBe(id);
});

test('admins page through users, and filter by the start of a name or address, role and status', async () => {
  const accounts = [];
  for (const username of ['Band_one', 'band_two', 'bandXthree']) accounts.push(await signUp(veza, { username }));
  const [one, two, three] = accounts.map(({ id }) => id);
  const ids = async (query: string) =>
    (await admin.api.get(`/admin/users?${query}`)).body.users.map((user: any) => user.id);
  await expectStatus(200, admin.api.put(`/admin/users/${one}/role`, { role: 'label' }));
  await expectStatus(200, admin.api.put(`/admin/users/${two}/suspension`));

  expect(await ids('q=BAND_')).toEqual([two, one]);
  expect(await ids(`q=${accounts[2]!.email}`)).toEqual([three]);
  expect(await ids('q=%25')).toEqual([]);
  expect(await ids('role=label')).toEqual([one]);
  expect(await ids('status=suspended')).toEqual([two]);
  expect(await ids('q=band&status=active')).toEqual([three, one]);
  const { next_cursor } = (await admin.api.get('/admin/users?q=band&limit=2')).body;
  expect(await ids(`q=band&cursor=${next_cursor}`)).toEqual([one]);
  await expectStatus(204, admin.api.delete(`/admin/users/${two}`));
  expect(await ids('status=deleted&limit=1')).toEqual([two]);
  expect(await ids(`ids=${one}&ids=${two}`)).toEqual([two, one]);
});
