import { randomUUID } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { outcomeOf } from '../accounts/fixtures.js';
import { deleteAccount, exportOf, refusedFields, share, statusOf } from '../catalog/fixtures.js';
import { Tus } from '../catalog/tus.js';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { synthesiseWav, uploadForm, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { times, useShop } from '../harness/shop.js';
import { listed, Moderator, report } from './moderation-fixtures.js';

const SIZE = synthesiseWav().length;
const QUOTA = 3 * SIZE;
const OVER_QUOTA = '413 storage_quota_exceeded';

const shop = useShop({ STORAGE_QUOTA_BYTES: String(QUOTA) });
const moderator = new Moderator(shop);

async function create({ api }: Account, path: string, name: string, body: object): Promise<string> {
  return (await expectStatus(201, api.post(path, body)))[name].id;
}

describe('an abuse report', () => {
  test('shows the admin what was written, even after it is deleted', async () => {
    const [{ owner, id }, troll] = await Promise.all([moderator.creator(), signUp(shop.veza)]);
    const comment = await create(troll, `/tracks/${id}/comments`, 'comment', { body: 'Buy followers' });
    await expectStatus(201, report(owner.api, 'comment', comment, { category: 'SPAM', details: 'Again.' }));
    await expectStatus(204, troll.api.delete(`/comments/${comment}`));
    expect(await moderator.queue(`subject_type=comment&category=spam&reporter_id=${owner.id}`)).toMatchObject([
      { details: 'Again.', status: 'open', subject: { excerpt: 'Buy followers', owner_id: troll.id, open_reports: 1 } },
    ]);
    expect(await moderator.queue(`subject_type=track&reporter_id=${owner.id}`)).toEqual([]);
    expect(await refusedFields(report(owner.api, 'track', id))).toEqual(['subject_id']);
  });

  test('cannot tell a private subject from a missing one', async () => {
    const [{ owner, id }, { api }] = await Promise.all([
      moderator.creator({ visibility: 'private' }),
      signUp(shop.veza),
    ]);
    await shop.veza.database.query(`UPDATE users SET settings = '{"profile_visibility": "private"}' WHERE id = $1`, [
      owner.id,
    ]);
    const hidden = {
      track: id,
      comment: await create(owner, `/tracks/${id}/comments`, 'comment', { body: 'A note' }),
      playlist: await create(owner, '/playlists', 'playlist', { title: 'Mine', visibility: 'private' }),
      user: owner.id,
    };
    for (const [type, subjectId] of Object.entries(hidden)) {
      for (const category of ['spam', 'appeal']) {
        const missing = await expectStatus(404, report(api, type, randomUUID(), { category }));
        expect((await expectStatus(404, report(api, type, subjectId, { category }))).detail).toBe(missing.detail);
      }
    }
    await expectStatus(201, report(api, 'track', id, { share: (await share(owner.api, id)).token }));
  });

  test('is taken once per subject and twenty times a day, even when sent at once', async () => {
    const [owner, { api }] = (await times(2, () => signUp(shop.veza))) as [Account, Account];
    const repeats = await times(4, () => statusOf(report(api, 'user', owner.id)));
    expect(repeats.sort()).toEqual([201, 409, 409, 409]);
    const playlists = await times(22, () => create(owner, '/playlists', 'playlist', { title: 'Mix' }));
    const flood = await Promise.all(playlists.map((id) => statusOf(report(api, 'playlist', id))));
    expect(flood.sort()).toEqual([...Array(19).fill(201), 429, 429, 429]);
  });

  test('is decided by one of two admins, alone or with the others of its subject', async () => {
    const { id } = await signUp(shop.veza);
    await times(3, async () => expectStatus(201, report((await signUp(shop.veza)).api, 'user', id)));
    const [first, second] = await moderator.queue(`subject_id=${id}`);
    const decisions = await Promise.all(['upheld', 'dismissed'].map((outcome) => moderator.resolve(first, outcome)));
    expect(decisions.map(({ status }) => status).sort()).toEqual([200, 409]);
    const { outcome } = decisions.find(({ status }) => status === 200)!.body.abuse_report;
    expect(await moderator.audited('abuse_report.resolved', first.id)).toMatchObject([{ outcome, reason: 'Checked.' }]);

    await expectStatus(409, moderator.resolve(first, 'dismissed', { all_of_subject: true }));
    expect(await moderator.queue(`subject_id=${id}`)).toHaveLength(2);
    await expectStatus(200, moderator.resolve(second, 'dismissed', { all_of_subject: true }));
    expect(await moderator.queue(`subject_id=${id}`)).toEqual([]);
  });

  test("is in its reporter's export, and outlives both accounts without their words", async () => {
    const [reporter, subject] = (await times(2, () => signUp(shop.veza))) as [Account, Account];
    await expectStatus(201, report(reporter.api, 'user', subject.id, { details: 'Call me.' }));
    expect((await exportOf(reporter)).abuse_reports).toMatchObject([{ details: 'Call me.' }]);
    expect((await exportOf(subject)).abuse_reports).toEqual([]);
    await Promise.all([deleteAccount(reporter), deleteAccount(subject)]);
    expect(await moderator.queue(`subject_id=${subject.id}`)).toMatchObject([
      { reporter_id: null, details: null, subject: { excerpt: null } },
    ]);
  });
});

describe('a suspended user', () => {
  test('leaves public view until reinstated, while buyers keep what they bought', async () => {
    const [{ owner, id, audio }, other] = await Promise.all([
      moderator.creator({ title: 'Zanzibar' }),
      moderator.creator(),
    ]);
    const product = await shop.list(owner, 1000, { track_id: id });
    const { buyer } = await shop.buy([product]);
    const { token } = await share(owner.api, id);
    const playlist = await create(owner, '/playlists', 'playlist', { title: 'Mix', visibility: 'public' });
    await create(owner, `/tracks/${other.id}/comments`, 'comment', { body: 'Hello', at_seconds: 0 });
    await owner.api.post(`/tracks/${other.id}/like`);
    const reads = [
      `/users/${owner.id}`,
      `/tracks/${id}`,
      `/tracks/${id}/stream`,
      `/tracks/${id}/stats`,
      `/tracks/shared/${token}`,
      `/tracks/${id}/comments?share=${token}`,
      `/marketplace/products/${product.id}`,
      `/playlists/${playlist}`,
    ];
    const lists = [
      '/tracks?q=zanzibar',
      `/tracks?owner_id=${owner.id}`,
      `/marketplace/products?seller_id=${owner.id}`,
      `/playlists?owner_id=${owner.id}`,
      `/tracks/${other.id}/comments`,
      `/tracks/${other.id}/comments?sort=moment`,
      `/tracks/${other.id}/likes`,
    ];
    const seenBy = async ({ api }: Account) => ({
      statuses: await Promise.all(reads.map((path) => statusOf(api.get(path)))),
      lengths: await Promise.all(lists.map(async (path) => (await listed(api, path)).length)),
    });
    const everything = { statuses: reads.map(() => 200), lengths: lists.map(() => 1) };
    expect(await seenBy(other.owner)).toEqual(everything);

    await expectStatus(200, shop.admin.api.put(`/admin/users/${owner.id}/suspension`));
    expect(await seenBy(other.owner)).toEqual({ statuses: reads.map(() => 404), lengths: lists.map(() => 0) });
    expect(await listed(shop.veza.api, '/tracks')).not.toContain(id);
    expect(await listed(shop.admin.api, `/tracks?owner_id=${owner.id}`)).toEqual([id]);
    expect(await statusOf(buyer.api.get(`/tracks/${id}`))).toBe(200);
    expect((await buyer.api.get(`/tracks/${id}/download`)).bytes).toEqual(audio);
    const { url } = await expectStatus(200, buyer.api.get(`/marketplace/download/${product.id}`));
    expect((await shop.veza.api.get(url)).bytes).toEqual(audio);

    await expectStatus(204, shop.admin.api.delete(`/admin/users/${owner.id}/suspension`));
    expect(await seenBy(other.owner)).toEqual(everything);
  });
});

test('the audit trail keeps the reason for each action on an account', async () => {
  const { id } = await signUp(shop.veza);
  const { api } = shop.admin;
  await expectStatus(200, api.put(`/admin/users/${id}/role`, { role: 'label', reason: 'role_changed' }));
  await expectStatus(200, api.put(`/admin/users/${id}/suspension`, { reason: 'suspended' }));
  await expectStatus(204, api.delete(`/admin/users/${id}/suspension`, { reason: 'reinstated' }));
  await expectStatus(204, api.delete(`/admin/users/${id}`, { reason: 'deleted' }));
  for (const reason of ['role_changed', 'suspended', 'reinstated', 'deleted']) {
    expect(await moderator.audited(`user.${reason}`, id)).toMatchObject([{ reason }]);
  }
});

describe('the storage quota', () => {
  const useOf = async ({ api }: Account) => (await expectStatus(200, api.get('/users/me/storage'))).storage;

  test('counts every version, and deleting a track makes room', async () => {
    const owner = await signUpCreator(shop.veza);
    const { id } = await uploadTrack(owner.api);
    await uploadVersion(owner.api, id);
    expect(await useOf(owner)).toEqual({
      used_bytes: 2 * SIZE,
      reserved_bytes: 0,
      quota_bytes: QUOTA,
      available_bytes: SIZE,
    });
    await uploadTrack(owner.api);
    expect(await outcomeOf(owner.api.post('/tracks', uploadForm()))).toBe(OVER_QUOTA);
    expect(await outcomeOf(shop.admin.api.post(`/tracks/${id}/versions`, uploadForm()))).toBe(OVER_QUOTA);
    await expectStatus(204, owner.api.delete(`/tracks/${id}`));
    await uploadTrack(owner.api);
  });

  test('is never passed by simultaneous uploads of either kind', async () => {
    const owner = await signUpCreator(shop.veza);
    const statuses = await times(8, (index) =>
      statusOf(index % 2 ? owner.api.post('/tracks', uploadForm()) : new Tus(owner.api).tryCreate(SIZE)),
    );
    expect(statuses.sort()).toEqual([201, 201, 201, 413, 413, 413, 413, 413]);
    const use = await useOf(owner);
    expect(use.used_bytes + use.reserved_bytes).toBe(QUOTA);
  });

  test('refuses a resumable upload at its start, and keeps the room of one that has begun', async () => {
    const owner = await signUpCreator(shop.veza);
    const tus = new Tus(owner.api);
    expect(await outcomeOf(tus.tryCreate(QUOTA + 1))).toBe(OVER_QUOTA);
    const [begun, abandoned] = [await tus.create(SIZE), await tus.create(2 * SIZE)];
    expect(await outcomeOf(owner.api.post('/tracks', uploadForm()))).toBe(OVER_QUOTA);
    await expectStatus(204, tus.append(begun, 0, synthesiseWav()));
    await expectStatus(204, tus.delete(abandoned));
    expect(await useOf(owner)).toMatchObject({ used_bytes: SIZE, reserved_bytes: 0 });
  });
});
