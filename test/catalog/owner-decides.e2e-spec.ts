import { beforeAll, describe, expect, it } from '@jest/globals';
import { processed, synthesiseWav, uploadForm, uploadTrack, uploadVersion } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { exportOf, pluck, refusedFields, sell, share, statusOf, useSite } from './fixtures.js';
import { decodedSeconds } from './make-audio.js';
import { Tus } from './tus.js';

const site = useSite({ HLS_ENABLE: 'true' });
const [LATER, EARLIER] = ['2099-01-01T12:00:00.000Z', '2020-01-01T12:00:00.000Z'];

const put = (id: string, fields: object) => site.owner.api.put(`/tracks/${id}`, fields);
const edit = async (id: string, fields: object) => (await expectStatus(200, put(id, fields))).track;
const read = async (id: string) => (await expectStatus(200, site.owner.api.get(`/tracks/${id}`))).track;

describe('publish_at', () => {
  const scheduled = () => site.seedTrack({ visibility: 'private', publish_at: LATER });
  const makeDue = (ids: string[]) =>
    site.veza.database.query('UPDATE tracks SET publish_at = $2 WHERE id = ANY($1)', [ids, EARLIER]);
  const historyOf = async (id: string) => (await site.owner.api.get(`/tracks/${id}/history`)).body.history;

  it('makes an upload private, and is shown only to those who manage it', async () => {
    const { id, ...track } = await uploadTrack(site.owner.api, { publish_at: '2099-01-01T14:00:00+02:00' });
    expect(track).toMatchObject({ visibility: 'private', publish_at: LATER });
    expect(await statusOf(site.visitor.get(`/tracks/${id}`))).toBe(404);
    expect((await site.admin.api.get(`/tracks/${id}`)).body.track.publish_at).toBe(LATER);
    expect((await site.visitor.get((await share(site.owner.api, id)).url)).body.track.publish_at).toBeNull();
    expect((await exportOf(site.owner)).tracks).toMatchObject([{ id, publish_at: LATER }]);
    expect(await uploadTrack(site.owner.api, { publish_at: '' })).toMatchObject({ visibility: 'public' });
  });

  it('is refused in the past, and for a public track', async () => {
    const [open, hidden] = [await site.seedTrack(), await scheduled()];
    for (const send of [
      () => put(open, { publish_at: LATER }),
      () => put(hidden, { publish_at: EARLIER }),
      () => put(hidden, { publish_at: 'Friday' }),
      () => site.owner.api.post('/tracks', uploadForm({ publish_at: EARLIER })),
      () => site.owner.api.post('/tracks', uploadForm({ publish_at: LATER, visibility: 'public' })),
    ]) {
      expect(await refusedFields(send())).toEqual(['publish_at']);
    }
  });

  it('may pass while a resumable upload is under way', async () => {
    const [tus, audio] = [new Tus(site.owner.api), synthesiseWav({ seconds: 1 })];
    const path = await tus.create(audio.length, { publish_at: LATER });
    await site.veza.database.query(`UPDATE resumable_uploads SET created_at = '2019-01-01', metadata = $1`, [
      `publish_at ${btoa(EARLIER)}`,
    ]);
    const id = (await tus.append(path, 0, audio)).headers.get('veza-track-id')!;
    await eventually(async () => expect(await statusOf(site.visitor.get(`/tracks/${id}`))).toBe(200));
  });

  it('outlasts other edits, and is cleared by null or a change of visibility', async () => {
    const id = await scheduled();
    expect((await edit(id, { title: 'Soon', visibility: 'private' })).publish_at).toBe(LATER);
    expect(await edit(id, { publish_at: null })).toMatchObject({ visibility: 'private', publish_at: null });
    await edit(id, { publish_at: LATER });
    expect((await edit(id, { visibility: 'public', publish_at: LATER })).publish_at).toBeNull();
    expect((await edit(id, { visibility: 'private' })).publish_at).toBeNull();
  });

  it('publishes each overdue track once, as its owner would, with two workers', async () => {
    await site.veza.startServer({}, 'apps/worker/src/main.js');
    const [byHand, waiting] = [await scheduled(), await scheduled()];
    await edit(byHand, { visibility: 'public' });
    const [manual] = await historyOf(byHand);
    const ids = await Promise.all(Array.from({ length: 12 }, scheduled));
    await makeDue(ids);
    await eventually(async () =>
      expect((await site.visitor.get(`/tracks?ids=${ids.join()}`)).body.tracks).toHaveLength(12),
    );
    for (const id of ids) {
      expect(await historyOf(id)).toMatchObject([
        {
          action: manual.action,
          fields: manual.fields,
          actor_id: null,
          changes: { visibility: manual.changes.visibility },
        },
        { actor_id: site.owner.id },
      ]);
    }
    const audited = await site.veza.database.query(
      `SELECT resource_id FROM audit_records WHERE action = 'track.updated' AND actor_id IS NULL AND resource_id::text = ANY($1)`,
      [ids],
    );
    expect(pluck(audited, 'resource_id').sort()).toEqual(ids.sort());
    expect(await read(waiting)).toMatchObject({ visibility: 'private', publish_at: LATER });
  });

  it('never publishes a track that is taken down or deleted', async () => {
    const [deleted, takenDown] = [await scheduled(), await scheduled()];
    await expectStatus(204, site.owner.api.delete(`/tracks/${deleted}`));
    await site.veza.database.query(
      `UPDATE tracks SET taken_down_at = now(), takedown_reason = 'Stolen' WHERE id = $1`,
      [takenDown],
    );
    await makeDue([deleted, takenDown]);
    await eventually(async () => expect((await read(takenDown)).publish_at).toBeNull());
    const rows = await site.veza.database.query('SELECT visibility FROM tracks WHERE id = ANY($1)', [
      [deleted, takenDown],
    ]);
    expect(pluck(rows, 'visibility')).toEqual(['private', 'private']);
  });
});

describe('a share link with a version', () => {
  const [first, second] = [synthesiseWav({ seconds: 4 }), synthesiseWav({ seconds: 1 })];
  const open = (link: { url: string }) => expectStatus(200, site.visitor.get(link.url));
  const bytesAt = async (url: string) => (await site.visitor.get(url)).bytes;
  const secondsAt = async (url: string) => decodedSeconds(await bytesAt(url));
  let id: string, pinned: any, following: any, openedEarly: any;

  beforeAll(async () => {
    ({ id } = await processed(site.owner.api, (await uploadTrack(site.owner.api, {}, first)).id));
    pinned = await share(site.owner.api, id, { version: 1, permission: 'download' });
    following = await share(site.owner.api, id);
    openedEarly = await open(pinned);
    await uploadVersion(site.owner.api, id, second);
    await processed(site.owner.api, id);
  });

  it('names a version that exists', async () => {
    expect([pinned.version, following.version]).toEqual([1, null]);
    for (const version of [0, 3, 1.5]) {
      expect(await refusedFields(site.owner.api.post(`/tracks/${id}/share`, { version }))).toEqual(['version']);
    }
  });

  it('keeps the URLs that it gave out while that version was the current one', async () => {
    expect(await secondsAt(openedEarly.track.stream_url)).toBeCloseTo(4, 0);
    expect((await bytesAt(openedEarly.track.download_url)).equals(first)).toBe(true);
  });

  it('does not let a listening link download an old version of a track that is downloadable', async () => {
    const link = await share(site.owner.api, id, { version: 1 });
    expect(await open(link)).toMatchObject({ download_url: null, track: { download_url: null } });
    expect(await statusOf(site.visitor.get(`/tracks/${id}/download?share=${link.token}`))).toBe(403);
  });

  it.each(['public', 'private'])('serves that version of a %s track by every route', async (visibility) => {
    await edit(id, { visibility });
    const { track, download_url } = await eventually(async () => {
      const opened = await open(pinned);
      expect(opened.track.hls_url).not.toBeNull();
      return opened;
    });
    expect([track.version, track.playable_seconds]).toEqual([1, 4]);
    const byToken = (route: string) => `/tracks/${id}/${route}?share=${pinned.token}`;
    for (const url of [track.stream_url, byToken('stream')]) expect(await secondsAt(url)).toBeCloseTo(4, 0);
    for (const url of [track.download_url, download_url]) expect((await bytesAt(url)).equals(first)).toBe(true);
    for (const url of [track.waveform_url, byToken('waveform')]) {
      expect((await site.visitor.get(url)).body.waveform.duration_seconds).toBeCloseTo(4, 1);
    }
    for (const master of [track.hls_url, byToken('hls/master.m3u8')]) {
      const variant = /^\d.*file=1-full.*/m.exec((await bytesAt(master)).toString())![0];
      expect(await statusOf(site.visitor.get(`/tracks/${id}/hls/${variant}`))).toBe(200);
    }
    const note = site.stranger.api.post(byToken('comments'), { body: 'Here', at_seconds: 3 });
    expect((await expectStatus(201, note)).comment.version).toBe(1);
    expect(await secondsAt((await open(following)).track.stream_url)).toBeCloseTo(1, 0);
  });

  it('opens no other version of a private track', async () => {
    for (const route of ['stream', 'download', 'waveform']) {
      expect(await statusOf(site.visitor.get(`/tracks/${id}/${route}?share=${pinned.token}&version=2`))).toBe(404);
      expect(await statusOf(site.visitor.get(`/tracks/${id}/${route}?share=${following.token}&version=1`))).toBe(404);
    }
  });

  it('plays the preview of that version during a later sale, and that preview moves', async () => {
    await sell(site.owner.api, id);
    const before = (await open(pinned)).track;
    expect(before).toMatchObject({ is_preview: true, download_url: null });
    await edit(id, { preview_start_seconds: 1.5 });
    await eventually(async () =>
      expect((await open(pinned)).track.stream_url.split('file=')[1]).not.toBe(before.stream_url.split('file=')[1]),
    );
    expect(await secondsAt((await open(pinned)).track.stream_url)).toBeCloseTo(2, 0);
  });
});
