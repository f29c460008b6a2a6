import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import {
  type Account,
  createApiKey,
  newCredentials,
  signIn,
  signInAdmin,
  signUp,
  signUpCreator,
} from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { Veza } from '../harness/veza.js';
import { outcomeOf, race } from './fixtures.js';
import { mailedToken, mailTo, resetPassword } from './mailbox.js';

let veza: Veza;
let admin: Account;
beforeAll(async () => {
  veza = await Veza.start();
  admin = await signInAdmin(veza);
});
afterAll(() => veza.stop());

const me = ({ api }: { api: Client }) => outcomeOf(api.get('/auth/me'));

describe('an API key', () => {
  test('is shown once, acts as its user, and leaves its secret in no row, export or log', async () => {
    const user = await signUp(veza);
    const input = { name: ' Телефон ', scopes: ['Subsonic', 'read', 'read'] };
    const { secret, ...key } = (await expectStatus(201, user.api.post('/users/me/api-keys', input))).api_key;
    expect(key).toMatchObject({ name: 'Телефон', scopes: ['read', 'subsonic'], last_used_at: null });
    expect((await user.api.get('/users/me/api-keys')).body.api_keys).toEqual([key]);
    const exported = await user.api.get('/users/me/export');
    expect(exported.body.export.data.sign_in.api_keys).toEqual([key]);
    expect((await veza.api.as(secret).get('/auth/me')).body.user.id).toBe(user.id);
    expect(await outcomeOf(veza.api.as(`${secret}0`).get('/tracks'))).toBe('401 unauthorized');

    const [row] = await veza.database.query('SELECT * FROM api_keys WHERE id = $1', [key.id]);
    const audit = await veza.database.query('SELECT * FROM audit_records WHERE actor_id = $1', [user.id]);
    expect(audit.map(({ action }) => action)).toContain('auth.api_key_created');
    const mail = await mailTo(veza, user.email, 'API key');
    const traces = [...Object.values(row), JSON.stringify(audit), exported.bytes, mail, veza.server.child.output];
    expect(traces.join()).not.toContain(secret);
  });

  test('notes its use once in five minutes', async () => {
    const key = await createApiKey(admin, ['read']);
    const lastUse = async () => {
      await me(key);
      return (await admin.api.get('/users/me/api-keys')).body.api_keys[0].last_used_at;
    };
    const first = await lastUse();
    expect([first, await lastUse()]).toEqual([expect.any(String), first]);
    await veza.database.query(`UPDATE api_keys SET last_used_at = now() - interval '6 min' WHERE id = $1`, [key.id]);
    expect(Date.parse(await lastUse())).toBeGreaterThan(Date.parse(first));
  });

  test("uploads with `write`, has no admin's power, and takes its stream URLs with it when revoked", async () => {
    const owner = await signUpCreator(veza);
    const [writer, reader] = [await createApiKey(owner, ['write']), await createApiKey(owner, ['read'])];
    const { id } = await uploadTrack(writer.api, { visibility: 'private' });
    const { stream_url } = await processed(reader.api, id);
    expect(await outcomeOf(reader.api.delete(`/tracks/${id}`))).toBe('403 insufficient_scope');

    const adminKey = await createApiKey(admin, ['write']);
    expect(await outcomeOf(admin.api.get(`/tracks/${id}`))).toBe('200');
    expect(await outcomeOf(adminKey.api.get(`/tracks/${id}`))).toBe('404 not_found');
    expect(await outcomeOf(adminKey.api.put(`/users/${owner.id}`, { bio: 'Mine' }))).toBe('403 forbidden');

    expect(await outcomeOf(veza.api.get(stream_url))).toBe('200');
    await expectStatus(204, owner.api.delete(`/users/me/api-keys/${reader.id}`));
    expect(await outcomeOf(veza.api.get(stream_url))).toBe('404 not_found');
    expect([await me(reader), await me(writer)]).toEqual(['401 unauthorized', '200']);
  });

  test('outlasts sessions, rests during a suspension, and ends with the password or the account', async () => {
    const { id, email, password, api } = await signUp(veza);
    let key = await createApiKey({ api }, ['read']);
    await expectStatus(204, api.delete('/auth/sessions'));
    await expectStatus(200, admin.api.put(`/admin/users/${id}/suspension`));
    expect(await me(key)).toBe('401 unauthorized');
    await expectStatus(204, admin.api.delete(`/admin/users/${id}/suspension`));
    expect(await me(key)).toBe('200');

    let session = await signIn(veza, { email, password });
    const change = { current_password: password, new_password: password };
    await expectStatus(200, session.api.post('/auth/password/change', { ...change, keep_api_keys: true }));
    expect(await me(key)).toBe('200');
    await expectStatus(200, session.api.post('/auth/password/change', change));
    expect(await me(key)).toBe('401 unauthorized');

    key = await createApiKey(session, ['read']);
    await resetPassword(veza, { email, password });
    expect(await me(key)).toBe('401 unauthorized');

    session = await signIn(veza, { email, password });
    await createApiKey(session, ['subsonic']);
    await expectStatus(204, session.api.delete('/users/me', { password }));
    expect(await veza.database.query('SELECT FROM api_keys WHERE user_id = $1', [id])).toEqual([]);
  });

  test('is one of at most 25, however many are asked for at once', async () => {
    const { api } = await signUp(veza);
    expect(await outcomeOf(api.post('/users/me/api-keys', { name: 'A', scopes: [] }))).toBe('400 validation_failed');
    const outcomes = await race(28, () => api.post('/users/me/api-keys', { name: 'A', scopes: ['read'] }));
    expect(outcomes).toEqual({ 201: 25, '409 too_many_api_keys': 3 });
  });
});

describe('a change of address', () => {
  const confirm = (token: string) => veza.api.post('/auth/email/confirm', { token });
  const logIn = (email: string, password: string) => outcomeOf(veza.api.post('/auth/login', { email, password }));

  async function askFor({ api, password }: Account, email = newCredentials().email) {
    await expectStatus(200, api.post('/auth/email/change', { email, password }));
    return { email, token: await mailedToken(veza, email, 'Confirm') };
  }

  test('waits for the new address, tells the old one, and ends the links that went there', async () => {
    const user = await signUp(veza);
    const { password } = user;
    const attempt = (body: object) => outcomeOf(user.api.post('/auth/email/change', body));
    expect(await attempt({ email: 'new@example.com', password: 'wrong' })).toBe('403 wrong_password');
    expect(await attempt({ email: user.email, password })).toBe('400 validation_failed');
    await veza.api.post('/auth/password/reset-request', { email: user.email });
    const [{ email, token }, resetToken] = await Promise.all([askFor(user), mailedToken(veza, user.email, 'Reset')]);
    expect(await mailTo(veza, user.email, 'was requested')).toContain(email);
    const [link] = /http\S+/.exec(await mailTo(veza, email, 'Confirm'))!;
    expect((await veza.api.get(link)).bytes.toString()).toContain('action="email/confirm"');
    expect((await user.api.get('/users/me/export')).body.export.data.sign_in.pending_email).toBe(email);
    expect(await logIn(email, password)).toBe('401 invalid_credentials');

    expect(await race(3, () => confirm(token))).toEqual({ 200: 1, '400 invalid_token': 2 });
    expect((await user.api.get('/auth/me')).body.user).toMatchObject({ email, email_verified: true });
    expect([await logIn(email, password), await logIn(user.email, password)]).toEqual([
      '200',
      '401 invalid_credentials',
    ]);
    expect(await outcomeOf(veza.api.post('/auth/password/reset', { token: resetToken, password }))).toBe(
      '400 invalid_token',
    );
    expect(await mailTo(veza, user.email, 'address on Veza was changed')).toContain(email);
  });

  test('does not reveal that an address has an account, and mails it no link', async () => {
    const [{ api, password }, holder] = await Promise.all([signUp(veza), signUp(veza)]);
    const free = await expectStatus(200, api.post('/auth/email/change', { email: newCredentials().email, password }));
    const taken = await expectStatus(
      200,
      api.post('/auth/email/change', { email: holder.email.toUpperCase(), password }),
    );
    expect(taken).toEqual(free);
    expect(await mailTo(veza, holder.email, 'already has an account')).not.toContain('token=');
  });

  test('is withdrawn by another request, a new password or the end of the account', async () => {
    const user = await signUp(veza);
    const { password } = user;
    const [mistyped, second] = [await askFor(user), await askFor(user)];
    expect(await outcomeOf(confirm(mistyped.token))).toBe('400 invalid_token');
    await expectStatus(
      200,
      user.api.post('/auth/password/change', { current_password: password, new_password: password }),
    );
    expect(await outcomeOf(confirm(second.token))).toBe('400 invalid_token');
    const third = await askFor(user);
    await resetPassword(veza, user);
    expect(await outcomeOf(confirm(third.token))).toBe('400 invalid_token');

    const session = await signIn(veza, user);
    await askFor(session);
    await expectStatus(204, session.api.delete('/users/me', { password }));
    expect(await veza.database.query('SELECT FROM email_changes WHERE user_id = $1', [user.id])).toEqual([]);
  });

  test('gives an address to one of two accounts that confirm it at once', async () => {
    const { email } = newCredentials();
    // Two spellings of it, to tell the two mails apart.
    const spellings = [email, email.replace('user', 'USER')];
    const changes = await Promise.all(spellings.map(async (spelling) => askFor(await signUp(veza), spelling)));
    expect(await race(2, (index) => confirm(changes[index]!.token))).toEqual({ 200: 1, '409 email_taken': 1 });
  });
});
