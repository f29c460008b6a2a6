import { createHash, randomUUID } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { times } from '../harness/shop.js';
import { deleteAccount, exportOf, pluck, readAll, refusedFields, sell, share, statusOf, useSite } from './fixtures.js';

const KEY = 'the-key-of-the-stream-server';
const site = useSite({ STREAM_SERVER_INTERNAL_API_KEY: KEY });

async function readyTrack(fields = {}) {
  return processed(site.owner.api, (await uploadTrack(site.owner.api, fields)).id);
}

const read = async (api: Client, id: string) => (await expectStatus(200, api.get(`/tracks/${id}`))).track;

describe('a track', () => {
  it('keeps the fields that a change leaves out, and clears those given as null or empty', async () => {
    const id = await site.seedTrack({ title: 'First', artist: 'Someone', album: 'Ferry', bpm: 92.5 });
    const changes = { title: `<b>'; --`, artist: null, album: '', tags: ['Dub', 'dub', '夜'] };
    await expectStatus(200, site.owner.api.put(`/tracks/${id}`, changes));
    expect(await read(site.visitor, id)).toMatchObject({ ...changes, album: null, tags: ['Dub', '夜'], bpm: 92.5 });
  });

  it('refuses bad fields by name and changes nothing', async () => {
    const id = await site.seedTrack({ title: 'Kept' });
    const answer = site.owner.api.put(`/tracks/${id}`, { title: 'Lost', bpm: 0, visibility: 'secret', owner_id: id });
    expect((await refusedFields(answer)).sort()).toEqual(['bpm', 'owner_id', 'visibility']);
    expect((await read(site.visitor, id)).title).toBe('Kept');
  });

  it('is changed and deleted only by its owner or an admin', async () => {
    const path = `/tracks/${await site.seedTrack()}`;
    expect(await statusOf(site.stranger.api.put(path, { title: 'Mine' }))).toBe(403);
    expect(await statusOf(site.stranger.api.delete(path))).toBe(403);
    expect(await statusOf(site.admin.api.put(path, { title: 'Tidied' }))).toBe(200);
    expect(await statusOf(site.owner.api.delete(path))).toBe(204);
    expect(await statusOf(site.owner.api.get(path))).toBe(404);
    expect(await statusOf(site.owner.api.delete(path))).toBe(404);
  });

  it('is listed exactly once in every order, even among tracks of the same instant and title', async () => {
    const artist = await signUpCreator(site.veza);
    const ids = await site.seedTracks(5, artist);
    for (const sort of ['newest', 'oldest', 'title', 'popular']) {
      const listed = await readAll(site.visitor, `/tracks?owner_id=${artist.id}&sort=${sort}`, 'tracks');
      expect(pluck(listed).sort()).toEqual(ids.toSorted());
    }
    expect(await refusedFields(site.visitor.get('/tracks?cursor=nonsense'))).toEqual(['cursor']);
  });

  it("is in its owner's export, and goes with the account along with its links", async () => {
    const artist = await signUpCreator(site.veza);
    const id = await site.seedTrack({}, artist);
    const link = await share(artist.api, id);
    const data = await exportOf(artist);
    expect(data).toMatchObject({ tracks: [{ id }], share_links: [{ id: link.id }] });
    await deleteAccount(artist);
    expect(await statusOf(site.visitor.get(`/tracks/${id}`))).toBe(404);
    expect(await statusOf(site.visitor.get(link.url))).toBe(404);
  });
});

describe('a share link', () => {
  it('plays a private track, and downloads it only with that permission', async () => {
    const { id } = await readyTrack({ visibility: 'private' });
    const listening = await share(site.owner.api, id, { label: 'For the label' });
    const opened = await expectStatus(200, site.visitor.get(`/tracks/shared/${listening.token}`));
    expect(opened).toMatchObject({ track: { id }, download_url: null });
    expect(opened.share).toEqual({ permission: 'stream', expires_at: null });
    expect(await statusOf(site.visitor.get(opened.track.stream_url))).toBe(200);
    expect(await statusOf(site.visitor.get(`/tracks/${id}/download?share=${listening.token}`))).toBe(403);

    const taking = await share(site.owner.api, id, { permission: 'download' });
    const { download_url } = await expectStatus(200, site.visitor.as('a stale token').get(taking.url));
    expect((await site.visitor.get(download_url)).bytes).toEqual(synthesiseWav());
  });

  it.each(['revoked', 'expired'])('ends with every URL that came from it once it is %s', async (end) => {
    const { id } = await readyTrack({ visibility: 'private' });
    const link = await share(site.owner.api, id, { permission: 'download', expires_at: '2999-01-01T00:00:00Z' });
    const other = await share(site.owner.api, id);
    const { track, download_url } = await expectStatus(200, site.visitor.get(link.url));
    const urls = [
      link.url,
      track.stream_url,
      track.waveform_url,
      download_url,
      `/tracks/${id}/comments?share=${link.token}`,
    ];
    const statuses = () => Promise.all(urls.map((url) => statusOf(site.visitor.get(url))));
    expect(await statuses()).toEqual([200, 200, 200, 200, 200]);

    if (end === 'revoked') await expectStatus(204, site.owner.api.delete(`/tracks/share/${link.id}`));
    else
      await site.veza.database.query(`UPDATE track_shares SET expires_at = now() - interval '1s' WHERE id = $1`, [
        link.id,
      ]);
    expect(await statuses()).toEqual([404, 404, 404, 404, 404]);
    expect(await statusOf(site.visitor.get(other.url))).toBe(200);
  });

  it('is listed without its token, which is stored nowhere', async () => {
    const id = await site.seedTrack();
    const links = await times(3, () => share(site.owner.api, id));
    const listed = await readAll(site.owner.api, `/tracks/${id}/shares`, 'shares');
    expect(pluck(listed).sort()).toEqual(pluck(links).sort());
    const stored = await site.veza.database.query(
      `SELECT s::text FROM track_shares s UNION ALL SELECT a::text FROM audit_records a`,
    );
    for (const { token } of links) expect(JSON.stringify([listed, stored])).not.toContain(token);
  });

  it('is made, listed and revoked only by the owner, and cannot expire in the past', async () => {
    const id = await site.seedTrack();
    const link = await share(site.owner.api, id);
    expect(await statusOf(site.stranger.api.post(`/tracks/${id}/share`, {}))).toBe(403);
    expect(await statusOf(site.stranger.api.get(`/tracks/${id}/shares`))).toBe(403);
    expect(await statusOf(site.stranger.api.delete(`/tracks/share/${link.id}`))).toBe(403);
    const late = site.owner.api.post(`/tracks/${id}/share`, { expires_at: '2020-01-01T00:00:00Z' });
    expect(await refusedFields(late)).toEqual(['expires_at']);
  });
});

describe('the history', () => {
  it('says who changed what, with the audio versions, and shows the values only to the owner', async () => {
    const { id } = await uploadTrack(site.owner.api, { title: 'Working title' });
    await expectStatus(200, site.admin.api.put(`/tracks/${id}`, { title: 'Released' }));
    await expectStatus(200, site.owner.api.put(`/tracks/${id}`, { title: 'Released' }));
    const bytes = synthesiseWav({ frequency: 880 });
    await uploadVersion(site.owner.api, id, { bytes, name: 'second.wav' });

    expect(await expectStatus(200, site.owner.api.get(`/tracks/${id}/history`))).toMatchObject({
      history: [
        { action: 'version_added', version: 2, actor_username: site.owner.username },
        { action: 'updated', actor_id: site.admin.id, changes: { title: { from: 'Working title', to: 'Released' } } },
        { action: 'created', version: 1, actor_id: site.owner.id },
      ],
      versions: [
        { version: 2, original_filename: 'second.wav', sha256: createHash('sha256').update(bytes).digest('hex') },
        { version: 1, original_filename: 'tone.wav' },
      ],
    });
    const open = await expectStatus(200, site.visitor.get(`/tracks/${id}/history`));
    expect(pluck(open.history, 'fields')).toEqual([['version'], ['title'], []]);
    expect(pluck(open.versions, 'original_filename')).toEqual([(await read(site.visitor, id)).original_filename, null]);
    expect(JSON.stringify(open)).not.toMatch(/Working title|tone\.wav/);
    expect(await readAll(site.visitor, `/tracks/${id}/versions`, 'versions', 1)).toMatchObject([
      { version: 2, original_filename: 'second.wav', sha256: null },
      { version: 1, original_filename: null, sha256: null },
    ]);
  });

  it('is an unbroken chain after edits that arrive together', async () => {
    const id = await site.seedTrack();
    await times(8, (index) => expectStatus(200, site.owner.api.put(`/tracks/${id}`, { title: `Take ${index}` })));
    const changes = (await readAll(site.owner.api, `/tracks/${id}/history`, 'history', 3)).reverse();
    expect(pluck(changes, 'number')).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    const titles = changes.map((change) => change.changes.title);
    expect([...pluck(titles, 'from'), (await read(site.visitor, id)).title]).toEqual([
      'Seeded',
      ...pluck(titles, 'to'),
    ]);
  });
});

describe('the stats', () => {
  const statsOf = async (id: string, query = '') =>
    (await expectStatus(200, site.visitor.get(`/tracks/${id}/stats${query}`))).stats;

  it('count each listener, download and like once, and lift the track in the ranking', async () => {
    const { id } = await readyTrack();
    await site.seedTrack();
    for (const api of [site.stranger.api, site.stranger.api, site.visitor, site.admin.api])
      await api.get(`/tracks/${id}/stream`);
    await site.stranger.api.get(`/tracks/${id}/download`);
    await site.stranger.api.post(`/tracks/${id}/like`);
    await eventually(async () => expect(await statsOf(id)).toMatchObject({ plays: 3, downloads: 1, likes: 1 }));
    await eventually(async () => {
      expect((await site.visitor.get('/tracks?sort=popular&limit=1')).body.tracks).toMatchObject([{ id }]);
      expect(await site.veza.database.query('SELECT ranked_plays FROM tracks WHERE id = $1', [id])).toEqual([
        { ranked_plays: 3 },
      ]);
    });
  });

  it('list the days asked for, with zeros for quiet ones, and total all of them', async () => {
    const id = await site.seedTrack();
    const seeded = await site.veza.database.query(
      `INSERT INTO track_daily_stats (track_id, day, shard, plays, ranked_plays, downloads)
       SELECT $1, (now() AT TIME ZONE 'UTC')::date - ago, shard, plays, plays, 1
       FROM (VALUES (2, 0, 5), (2, 1, 2), (400, 0, 100)) AS days (ago, shard, plays) RETURNING day::text`,
      [id],
    );
    const { days, ...totals } = await statsOf(id, '?days=7');
    expect(totals).toEqual({ plays: 107, downloads: 3, likes: 0 });
    expect(pluck(days, 'date')).toEqual([...new Set(pluck(days, 'date'))].sort());
    expect(days).toHaveLength(7);
    expect(days.filter((day: any) => day.plays > 0)).toEqual([
      { date: seeded[0].day, plays: 7, downloads: 2, likes: 0 },
    ]);
    expect((await statsOf(id)).days).toHaveLength(30);
    expect(await refusedFields(site.visitor.get(`/tracks/${id}/stats?days=367`))).toEqual(['days']);
  });
});

describe("the stream server's callback", () => {
  const READY = { status: 'ready', manifest_url: 'https://stream.example.com/master.m3u8' };
  const report = (id: string, body: object, key = KEY, api = site.visitor) =>
    api.post(`/internal/tracks/${id}/stream-ready`, body, { headers: { 'X-Internal-API-Key': key } });

  it('records a manifest, or an error that only the owner sees', async () => {
    const id = await site.seedTrack();
    await expectStatus(200, report(id, READY));
    expect(await read(site.visitor, id)).toMatchObject({
      stream_status: 'ready',
      stream_manifest_url: READY.manifest_url,
    });
    await expectStatus(200, report(id, { status: 'error', manifest_url: '', error: 'No disk.' }));
    const failed = { status: 'ready', stream_status: 'failed', stream_manifest_url: null };
    expect(await read(site.owner.api, id)).toMatchObject({ ...failed, stream_error: 'No disk.' });
    expect(await read(site.visitor, id)).toMatchObject({ ...failed, stream_error: null });
  });

  it('keeps the manifest of a track on sale from the public', async () => {
    const id = await site.seedTrack();
    await expectStatus(200, report(id, { status: 'ready', manifest_url: '/hls/master.m3u8' }));
    await sell(site.owner.api, id);
    expect((await read(site.stranger.api, id)).stream_manifest_url).toBeNull();
    expect((await read(site.owner.api, id)).stream_manifest_url).toBe('/hls/master.m3u8');
  });

  it('refuses a wrong key, an unknown track or version, and a manifest that is no URL', async () => {
    const id = await site.seedTrack();
    for (const key of ['', KEY.slice(0, -1), `${KEY}x`, KEY.toUpperCase()]) {
      expect(await statusOf(report(id, READY, key, site.admin.api))).toBe(401);
    }
    expect(await statusOf(report(randomUUID(), READY))).toBe(404);
    expect(await statusOf(report(id, { ...READY, version: 2 }))).toBe(404);
    expect(await refusedFields(report(id, { ...READY, manifest_url: 'javascript:void(0)' }))).toEqual(['manifest_url']);
    expect((await read(site.owner.api, id)).stream_status).toBeNull();
  });

  it('is closed while no key is set', async () => {
    const { api } = await site.veza.startServer({ STREAM_SERVER_INTERNAL_API_KEY: undefined, WORKER_ENABLE: 'false' });
    const id = await site.seedTrack();
    for (const key of ['', 'undefined', KEY]) expect(await statusOf(report(id, READY, key, api))).toBe(401);
  });
});
