import { expect, test } from '@jest/globals';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { processed, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { useShop } from '../harness/shop.js';
import { connectPlayer } from './subsonic/player.js';

const shop = useShop();

const upload = async (owner: Account, title: string): Promise<string> =>
  (await processed(owner.api, (await uploadTrack(owner.api, { title })).id)).id;
const play = (by: Pick<Account, 'api'>, id: string) => expectStatus(204, by.api.post(`/tracks/${id}/plays`));
const statsOf = async ({ api }: Account, days = 3) =>
  (await expectStatus(200, api.get(`/users/me/stats?days=${days}`))).stats;
const sumOf = (days: any[], name: string) => days.reduce((sum, day) => sum + day[name], 0);

test('a creator reads plays, likes, followers and their own share of sales, by day and by track', async () => {
  const [artist, partner, fan] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza), signUp(shop.veza)]);
  const [hit, other] = await Promise.all([upload(artist, 'Hit'), upload(artist, 'Other')]);
  await Promise.all([play(fan, hit), play(partner, hit), play(shop.veza, other)]);
  await fan.api.post(`/tracks/${other}/like`);
  await fan.api.post(`/users/${artist.id}/follow`);
  await shop.veza.database.query(
    `INSERT INTO track_daily_stats (track_id, day, shard, plays) VALUES ($1, (now() AT TIME ZONE 'UTC')::date - 10, 0, 7)`,
    [other],
  );
  const splits = [
    { user_id: artist.id, share_bps: 7500 },
    { user_id: partner.id, share_bps: 2500 },
  ];
  await expectStatus(200, artist.api.put(`/tracks/${hit}/splits`, { splits }));
  await expectStatus(200, partner.api.post(`/tracks/${hit}/splits/accept`));
  const purchase = await shop.buy([await shop.list(artist, 2000, { track_id: hit })], fan);
  await shop.buy([await shop.list(artist, 500, { track_id: other, currency: 'JPY' })], fan);
  await shop.refund(purchase, artist, { amount: 400 });

  const stats = await statsOf(artist);
  expect(stats).toMatchObject({
    plays: 3,
    likes: 1,
    followers: 1,
    new_followers: 1,
    sales: 2,
    earnings: [
      { currency: 'EUR', amount: 1080 },
      { currency: 'JPY', amount: 450 },
    ],
    tracks: [
      { track_id: hit, title: 'Hit', plays: 2, likes: 0 },
      { track_id: other, plays: 1, likes: 1 },
    ],
  });
  expect(stats.days).toHaveLength(3);
  expect(stats.days[0]).toMatchObject({ plays: 0, sales: 0, new_followers: 0, earnings: [] });
  for (const name of ['plays', 'likes', 'sales', 'new_followers']) expect(sumOf(stats.days, name)).toBe(stats[name]);
  expect(await statsOf(artist, 30)).toMatchObject({ plays: 10, tracks: [{ track_id: other }, { track_id: hit }] });
  expect(await statsOf(partner)).toMatchObject({ plays: 0, sales: 1, earnings: [{ amount: 360 }], tracks: [] });
});

test('a listener’s history lists each track once, latest first, and is theirs to clear, export and delete', async () => {
  const [artist, fan] = await Promise.all([signUpCreator(shop.veza), signUp(shop.veza)]);
  const [early, late] = await Promise.all([upload(artist, 'Early'), upload(artist, 'Late')]);
  const history = async ({ api } = fan) =>
    (await expectStatus(200, api.get('/users/me/history'))).history.map(({ track, plays }: any) => [
      track.title,
      plays,
    ]);
  await fan.api.get(`/tracks/${late}/stream?count=false`);
  await fan.api.get(`/tracks/${late}/download`);
  await fan.api.get(`/tracks/${early}/stream`);
  await play(fan, early);
  expect(await history()).toEqual([['Early', 1]]);

  const player = await connectPlayer(fan);
  await player.client.star({ id: [early, late] });
  const recent = async () =>
    (await player.json('getAlbumList2', { type: 'recent' })).albumList2.album.map(({ name }: any) => name);
  expect(await recent()).toEqual(['Early']);
  await player.client.scrobble({ id: late });
  expect(await history()).toEqual([
    ['Late', 1],
    ['Early', 1],
  ]);
  expect(await recent()).toEqual(['Late', 'Early']);

  await artist.api.put(`/tracks/${late}`, { visibility: 'private' });
  expect(await history()).toEqual([['Early', 1]]);
  await play(artist, early);
  await expectStatus(204, artist.api.delete('/users/me/history'));
  expect([await history(artist), await history()]).toEqual([[], [['Early', 1]]]);

  const { listening_history } = (await expectStatus(200, fan.api.get('/users/me/export'))).export.data;
  expect(listening_history).toMatchObject([{ track_id: early, plays: 1 }, { track_id: late }]);
  await expectStatus(204, fan.api.delete('/users/me', { password: fan.password }));
  expect(await shop.veza.database.query('SELECT FROM played_tracks WHERE user_id = $1', [fan.id])).toEqual([]);
});
