import { describe, expect, it } from '@jest/globals';
import { signUp } from '../harness/accounts.js';
import { uploadVersion } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { times } from '../harness/shop.js';
import { deleteAccount, exportOf, pluck, readAll, refusedFields, share, statusOf, useSite } from './fixtures.js';

const site = useSite();

const likesOf = (id: string, api = site.owner.api) => expectStatus(200, api.get(`/tracks/${id}/likes`));

async function comment(api: Client, trackId: string, body: string, at_seconds?: number) {
  return (await expectStatus(201, api.post(`/tracks/${trackId}/comments`, { body, at_seconds }))).comment;
}

describe('a like', () => {
  it('counts once, however often it is given or taken back at the same time', async () => {
    const id = await site.seedTrack();
    const { api, username } = site.stranger;
    const answers = await times(6, () => expectStatus(200, api.post(`/tracks/${id}/like`)));
    for (const { like } of answers) expect(like).toEqual({ liked: true, count: 1 });
    expect(await likesOf(id, api)).toMatchObject({ liked: true, count: 1, likes: [{ username }] });
    expect((await likesOf(id)).liked).toBe(false);
    await times(6, () => expectStatus(204, api.delete(`/tracks/${id}/like`)));
    expect(await likesOf(id, api)).toEqual({ liked: false, count: 0, likes: [], next_cursor: null });
  });

  it('keeps the count equal to the list when likes and unlikes race', async () => {
    const id = await site.seedTrack();
    const people = [site.owner, site.stranger, site.admin];
    const statuses = await times(30, (turn) =>
      statusOf(people[turn % 3]!.api.call(turn % 2 ? 'POST' : 'DELETE', `/tracks/${id}/like`)),
    );
    expect(new Set(statuses)).toEqual(new Set([200, 204]));
    const { count, likes } = await likesOf(id);
    expect(count).toBe(likes.length);
  });

  it('is listed by track and by user, latest first, and can be taken back from a hidden track', async () => {
    const fan = await signUp(site.veza);
    const ids = await site.seedTracks(3);
    for (const id of ids) await expectStatus(200, fan.api.post(`/tracks/${id}/like`));
    for (const { api } of [site.stranger, site.admin]) await expectStatus(200, api.post(`/tracks/${ids[0]}/like`));
    const likers = await readAll(fan.api, `/tracks/${ids[0]}/likes`, 'likes');
    expect(pluck(likers, 'user_id')).toEqual([site.admin.id, site.stranger.id, fan.id]);
    expect(pluck(await readAll(fan.api, '/users/me/likes', 'tracks'))).toEqual(ids.toReversed());

    await expectStatus(200, site.owner.api.put(`/tracks/${ids[1]}`, { visibility: 'private' }));
    await expectStatus(204, fan.api.delete(`/tracks/${ids[1]}/like`));
    expect((await likesOf(ids[1]!)).count).toBe(0);
  });
});

describe('a comment', () => {
  it('is listed newest first, or in playing order within its audio version', async () => {
    const id = await site.seedTrack();
    const { api } = site.stranger;
    await comment(api, id, 'outro', 99.5);
    await comment(api, id, '<i>全体</i> 🎧');
    await comment(api, id, 'start', 0);
    await comment(api, id, 'drop', 30.1);
    const bodies = async (query = '') =>
      pluck(await readAll(site.visitor, `/tracks/${id}/comments${query}`, 'comments'), 'body');
    expect(await bodies()).toEqual(['drop', 'start', '<i>全体</i> 🎧', 'outro']);
    expect(await bodies('?sort=moment')).toEqual(['start', 'drop', 'outro']);

    await uploadVersion(site.owner.api, id);
    expect(await comment(api, id, 'new mix', 0.25)).toMatchObject({ version: 2, at_seconds: 0.25 });
    expect(await bodies('?sort=moment')).toEqual(['new mix']);
    expect(await bodies('?sort=moment&version=1')).toEqual(['start', 'drop', 'outro']);
  });

  it('needs words, and a moment within the track', async () => {
    const id = await site.seedTrack();
    const post = (body: object) => site.stranger.api.post(`/tracks/${id}/comments`, body);
    for (const body of ['  ', 'x'.repeat(2001)]) expect(await refusedFields(post({ body }))).toEqual(['body']);
    for (const at_seconds of [-1, 101])
      expect(await refusedFields(post({ body: 'Here', at_seconds }))).toEqual(['at_seconds']);
    expect((await comment(site.stranger.api, id, 'The very end', 100.02)).at_seconds).toBe(100);
  });

  it("is edited by its author, and deleted by its author or the track's owner", async () => {
    const id = await site.seedTrack();
    const fan = await signUp(site.veza);
    const [first, second] = await times(2, async () => `/comments/${(await comment(fan.api, id, 'Lod')).id}`);
    expect(await statusOf(site.owner.api.put(first!, { body: 'Perfect' }))).toBe(403);
    expect(await statusOf(site.stranger.api.delete(first!))).toBe(403);
    expect((await fan.api.put(first!, { body: 'Lod' })).body.comment.edited_at).toBeNull();
    expect((await fan.api.put(first!, { body: 'Loud' })).body.comment).toMatchObject({
      body: 'Loud',
      edited_at: expect.any(String),
    });
    await expectStatus(204, fan.api.delete(first!));
    await expectStatus(204, site.owner.api.delete(second!));
    expect(await readAll(site.visitor, `/tracks/${id}/comments`, 'comments')).toEqual([]);
    const { logs } = await expectStatus(200, site.admin.api.get('/admin/audit/logs?action=comment.deleted'));
    expect(logs).toMatchObject([{ actor_id: site.owner.id }]);
  });

  it("reaches a private track through that track's share link, and no other", async () => {
    const [id, other] = await times(2, () => site.seedTrack({ visibility: 'private' }));
    const { token } = await share(site.owner.api, id!);
    const post = (trackId: string) =>
      site.stranger.api.post(`/tracks/${trackId}/comments?share=${token}`, { body: 'Yes' });
    expect(await statusOf(post(other!))).toBe(404);
    expect(await statusOf(post(id!))).toBe(201);
    expect(await readAll(site.visitor, `/tracks/${id}/comments?share=${token}&sort=newest`, 'comments')).toMatchObject([
      { body: 'Yes' },
    ]);
  });
});

it('likes and comments are in the export, and go with the account', async () => {
  const id = await site.seedTrack();
  const fan = await signUp(site.veza);
  for (const { api } of [fan, site.stranger]) {
    await expectStatus(200, api.post(`/tracks/${id}/like`));
    await comment(api, id, 'Good');
  }
  expect(await exportOf(fan)).toMatchObject({
    likes: [{ track_id: id }],
    comments: [{ body: 'Good', author_id: fan.id }],
  });
  await deleteAccount(fan);
  expect(await likesOf(id)).toMatchObject({ count: 1, likes: [{ user_id: site.stranger.id }] });
  expect(await readAll(site.visitor, `/tracks/${id}/comments`, 'comments')).toMatchObject([
    { author_id: site.stranger.id },
  ]);
});
