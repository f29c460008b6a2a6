import { describe, expect, it } from '@jest/globals';
import { signUpCreator } from '../harness/accounts.js';
import { uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { exportOf, useSite } from './fixtures.js';

const CODE = 'USS1Z9900001';
const site = useSite();

const update = async (id: string, fields: object) =>
  (await expectStatus(200, site.owner.api.put(`/tracks/${id}`, fields))).track;
const stored = async (id: string) =>
  (await site.veza.database.query('SELECT isrc FROM tracks WHERE id = $1', [id]))[0].isrc;

describe("a track's ISRC", () => {
  it('is stored at upload, and returned by reads, lists and the account export', async () => {
    const artist = await signUpCreator(site.veza);
    const { id, isrc } = await uploadTrack(artist.api, { isrc: 'us-s1z-99-00001' });
    const without = await uploadTrack(artist.api);
    expect([isrc, await stored(id), without.isrc]).toEqual([CODE, CODE, null]);

    const tracks = [
      { id, isrc: CODE },
      { id: without.id, isrc: null },
    ];
    expect(await expectStatus(200, site.visitor.get(`/tracks/${id}`))).toMatchObject({ track: tracks[0] });
    const listed = await expectStatus(200, site.visitor.get(`/tracks?owner_id=${artist.id}&sort=oldest`));
    expect(listed).toMatchObject({ tracks });
    expect(await exportOf(artist)).toMatchObject({ tracks });
  });

  it.each([null, ' '])('is set, kept by other changes and cleared by %j, with its history', async (blank) => {
    const id = await site.seedTrack({ isrc: CODE });
    await update(id, { title: 'Renamed' });
    await update(id, { isrc: 'us-s1z-99-00001' });
    expect(await stored(id)).toBe(CODE);

    expect((await update(id, { isrc: blank })).isrc).toBeNull();
    expect(await stored(id)).toBeNull();
    const { history } = await expectStatus(200, site.owner.api.get(`/tracks/${id}/history`));
    expect(history.map(({ changes }: any) => changes)).toEqual([
      { isrc: { from: CODE, to: null } },
      { title: { from: 'Seeded', to: 'Renamed' } },
      { isrc: { from: null, to: CODE } },
    ]);
  });

  it.each([
    [' US S1Z 99 00001 ', CODE],
    ['ISRC US-S1Z-99-00001', CODE],
    ['isrc: uss1z9900001', CODE],
    ['US–S1Z–99–00001', CODE],
    ['US.S1Z.99.00001', CODE],
    ['IS-RC1-99-00001', 'ISRC19900001'],
    ['ISRC ISRC19900001', 'ISRC19900001'],
  ])('typed as %j is stored as %s', async (isrc, expected) => {
    expect(await stored(await site.seedTrack({ isrc }))).toBe(expected);
  });

  it.each([
    ['US-S1Z-99-0001'],
    ['US-S1Z-99-000011'],
    ['12-S1Z-99-00001'],
    ['US-S1Z-9A-00001'],
    ['ßS1Z9900001'],
    ['ISRC'],
    [12],
    [[CODE]],
  ])('is refused as %j, and the stored one stays', async (isrc) => {
    const id = await site.seedTrack({ isrc: CODE });
    const { errors } = await expectStatus(400, site.owner.api.put(`/tracks/${id}`, { isrc }));
    expect(errors).toEqual([{ field: 'isrc', message: expect.stringContaining('an ISRC such as US-S1Z-99-00001') }]);
    expect(await stored(id)).toBe(CODE);
  });
});
