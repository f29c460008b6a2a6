import { expect } from '@jest/globals';
import sharp from 'sharp';
import { signUp, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { MARKUP } from '../harness/browser.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import type { Shop } from '../harness/shop.js';

export type Catalogue = Awaited<ReturnType<typeof fillCatalogue>>;

/** An artist with a long free track, one on sale, a short one and a private one, and a fan. */
export async function fillCatalogue(shop: Shop) {
  const [artist, fan] = [await signUpCreator(shop.veza), await signUp(shop.veza)];
  const { api } = artist;
  const upload = async (seconds: number, fields: Parameters<typeof uploadTrack>[1]): Promise<string> =>
    (await uploadTrack(api, fields, synthesiseWav({ seconds, frequency: 200 + seconds }))).id;
  const words = { title: MARKUP, description: MARKUP };
  const secret = await upload(2, { title: 'Rough mix', visibility: 'private' });
  const short = await upload(1, { title: 'Interlude', genre: 'Ambient' });
  const sold = await upload(20, { title: 'Harbour Lights', genre: 'House', bpm: 124 });
  const long = await upload(60, { ...words, genre: 'Ambient', tags: [MARKUP], bpm: 80, downloadable: true });

  const cover = await sharp({ create: { width: 300, height: 300, channels: 3, background: '#d9622b' } })
    .png()
    .toBuffer();
  await expectStatus(200, api.put(`/tracks/${long}/cover`, pictureForm(cover)));
  await expectStatus(200, api.put(`/users/${artist.id}`, { display_name: MARKUP, bio: MARKUP, location: 'Lisbon' }));
  await expectStatus(
    200,
    api.put(`/tracks/${long}/collaborators/${shop.admin.id}`, { role: 'viewer', credit: 'Mixing' }),
  );
  await expectStatus(200, shop.admin.api.post(`/tracks/${long}/collaborators/accept`));
  for (const id of [secret, short, sold, long]) await processed(api, id);
  await eventually(async () => expect((await api.get(`/tracks/${long}`)).body.track.hls_url).not.toBeNull(), 80_000);

  await shop.list(artist, 450, { track_id: sold });
  await expectStatus(201, api.post(`/tracks/${long}/comments`, { body: MARKUP, at_seconds: 30 }));
  const { release } = await expectStatus(201, api.post('/releases', { ...words, track_ids: [long, sold, short] }));
  const { playlist } = await expectStatus(201, api.post('/playlists', { ...words, visibility: 'public' }));
  for (const id of [short, long])
    await expectStatus(201, api.post(`/playlists/${playlist.id}/tracks`, { track_id: id }));
  const { share } = await expectStatus(201, api.post(`/tracks/${secret}/share`, { permission: 'download' }));

  const publicPages = {
    discover: '/',
    search: '/search?q=loud',
    track: `/tracks/${long}`,
    preview: `/tracks/${sold}`,
    shared: `/shared/${share.token}`,
    release: `/releases/${release.id}`,
    artist: `/artists/${artist.username}`,
    playlists: '/playlists',
    playlist: `/playlists/${playlist.id}`,
  };
  return { artist, fan, long, sold, short, publicPages };
}
