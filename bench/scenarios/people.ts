import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { call, send } from '../rig/http.js';
import { CONNECTIONS, loop, measure, type Timing } from '../rig/load.js';
import type { Stage } from '../rig/stage.js';
import { printHeading, printRow } from '../rig/table.js';
import { type Account, register, registerMany } from '../seed/accounts.js';
import { addCommunity, FANS } from '../seed/community.js';

type Step = () => Promise<unknown>;
type Listed = { id: string; at: Date };

const PAGE = 20;

/** From the catalogue's own tables, so that it checks the triggers too. */
const FEED = `
  SELECT id, created_at::timestamptz(3) AS at FROM (
    SELECT id, owner_id, visibility, created_at FROM tracks
    UNION ALL SELECT id, owner_id, visibility, created_at FROM releases
    UNION ALL SELECT id, owner_id, visibility, created_at FROM playlists
  ) made
  WHERE visibility = 'public' AND owner_id IN (
    SELECT u.id FROM follows JOIN users u ON u.id = followee_id WHERE follower_id = $1 AND u.suspended_at IS NULL)
  ORDER BY 2 DESC, 1 DESC`;

const FOLLOWERS = `
  SELECT u.id, f.created_at AS at FROM follows f JOIN users u ON u.id = follower_id
  WHERE followee_id = $1 AND u.suspended_at IS NULL ORDER BY 2 DESC, 1 DESC`;

/** Reads the page of `all` that starts at `offset`. */
function pageOf(url: string, name: string, all: Listed[], offset: number, token?: string): Step {
  const before = all[offset - 1];
  const cursor = before ? `?cursor=${Buffer.from(JSON.stringify([before.at, before.id])).toString('base64url')}` : '';
  const expected = all.slice(offset, offset + PAGE).map(({ id }) => id);
  assert.equal(expected.length, PAGE);
  return async () => {
    const page = await call<Record<string, Listed[]>>(url + cursor, { token });
    assert.deepEqual(
      page[name]?.map(({ id }) => id),
      expected,
    );
  };
}

async function remove(url: string, { token }: Account): Promise<void> {
  const response = await send(url, { method: 'DELETE', token });
  assert.equal(response.statusCode, 204, await text(response));
}

/** Each connection is one fan at a time. */
function following(stage: Stage, fans: Account[], whom: (fan: Account) => Account): Step {
  const idle = [...fans];
  return async () => {
    const fan = idle.shift() as Account;
    const url = `${stage.api}/users/${whom(fan).id}/follow`;
    assert((await call<{ followed: boolean }>(url, { method: 'POST', token: fan.token })).followed);
    await remove(url, fan);
    idle.push(fan);
  };
}

function publishing(stage: Stage, { token }: Account): Step {
  const body = { title: 'News', visibility: 'public' };
  return () => call(`${stage.api}/playlists`, { method: 'POST', token, body });
}

export async function people(stage: Stage, timing: Timing): Promise<void> {
  const { api } = stage;
  const star = await register(stage, 'star', 'creator');
  const [collector, newcomer] = [await register(stage, 'collector', 'user'), await register(stage, 'newcomer', 'user')];
  const fans = await registerMany(stage, CONNECTIONS, 'user');
  console.error('Seeding...');
  await addCommunity(stage, { star, collector, newcomer });
  const [long, short] = [await stage.rows<Listed>(FEED, collector.id), await stage.rows<Listed>(FEED, newcomer.id)];
  const followers = await stage.rows<Listed>(FOLLOWERS, star.id);
  const followersUrl = `${api}/users/${star.id}/followers`;
  const profile = async (): Promise<void> => {
    const { user } = await call<{ user: { follower_count: number } }>(`${api}/users/${star.id}`);
    assert.equal(user.follower_count, FANS);
  };

  const steps: Record<string, Step> = {
    'Feed, following 20': pageOf(`${api}/feed`, 'items', short, 0, newcomer.token),
    'Feed, following 2,000': pageOf(`${api}/feed`, 'items', long, 0, collector.token),
    'The same, half way down': pageOf(`${api}/feed`, 'items', long, long.length >> 1, collector.token),
    'Profile with 100,000 followers': profile,
    'Its followers, first page': pageOf(followersUrl, 'followers', followers, 0),
    'Its followers, last page': pageOf(followersUrl, 'followers', followers, followers.length - PAGE),
    'User search by username': async () => {
      const { users } = await call<{ users: { username: string }[] }>(`${api}/users?q=fan_54321`);
      assert.equal(users[0]?.username, 'fan_54321');
    },
    Genres: async () => assert.equal((await call<{ genres: unknown[] }>(`${api}/genres`)).genres.length, PAGE),
    'Follow and unfollow, each another user': following(
      stage,
      fans,
      (fan) => fans.at(fans.indexOf(fan) - 1) as Account,
    ),
    'Follow and unfollow, all the one with 100,000': following(stage, fans, () => star),
    'Publish a playlist to nobody': publishing(stage, newcomer),
    'Publish a playlist to 100,000': publishing(stage, star),
  };
  const loadsOn = (connections: number) =>
    Object.fromEntries(Object.entries(steps).map(([work, step]) => [work, loop(step, connections)]));
  const brief = { ...timing, seconds: timing.seconds / 8, warmUpSeconds: timing.warmUpSeconds / 16 };
  const alone = await measure(loadsOn(1), brief);
  printHeading('Work', 'p50 alone, ms', 'Per second on 16 connections', 'p99 on 16, ms');
  for (const [work, { perSecond, p99 }] of Object.entries(await measure(loadsOn(CONNECTIONS), brief))) {
    printRow(work, alone[work]?.p50 ?? NaN, perSecond, p99);
  }
  await profile();
}
