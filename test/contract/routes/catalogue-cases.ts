import { TUS, TUS_BYTES } from '../../catalog/tus.js';
import { uploadForm } from '../../harness/audio.js';
import { pictureForm } from '../../harness/pictures.js';
import { admins, anyone, creators, hiddenOpen, hiddenOwners, keeps, on, owners, spoils, users } from './route-case.js';
import { type Scene, STREAM_SERVER_KEY } from './scene.js';

const STREAM_KEY = { 'X-Internal-API-Key': STREAM_SERVER_KEY };
const STREAM_REPORT = { status: 'ready', manifest_url: 'https://stream.example.com/tone.m3u8' };

const track = (scene: Scene) => scene.track();
const privateTrack = (scene: Scene) => scene.privateTrack();
const readyTrack = (scene: Scene) => scene.readyTrack();
const readyPrivateTrack = (scene: Scene) => scene.readyPrivateTrack();
const share = (scene: Scene) => scene.share();
const comment = (scene: Scene) => scene.comment();
const upload = (scene: Scene) => scene.upload();
const product = (scene: Scene) => scene.product();

export const CATALOGUE_CASES = [
  keeps('GET /tracks', anyone()),
  keeps('GET /tracks/{id}', anyone(), on(track)),
  keeps('GET /tracks/{id}', hiddenOpen(), on(privateTrack)),
  keeps('PUT /tracks/{id}', owners(), on(track, { body: { title: 'New' } })),
  keeps('PUT /tracks/{id}', hiddenOwners(), on(privateTrack, { body: { title: 'New' } })),
  spoils('DELETE /tracks/{id}', owners(204), on(track)),

  ...['history', 'versions', 'stats', 'comments'].flatMap((part) => [
    keeps(`GET /tracks/{id}/${part}`, anyone(), on(track)),
    keeps(`GET /tracks/{id}/${part}`, hiddenOpen(), on(privateTrack)),
  ]),
  keeps(
    'POST /internal/tracks/{id}/stream-ready',
    anyone(),
    on(readyTrack, { body: STREAM_REPORT, headers: STREAM_KEY }),
  ),
  keeps('POST /internal/tracks/{id}/stream-ready', anyone(401), on(readyTrack, { body: STREAM_REPORT })),

  keeps('POST /tracks/{id}/share', owners(201), on(track, { body: { permission: 'stream' } })),
  keeps('GET /tracks/{id}/shares', owners(), on(track)),
  keeps('GET /tracks/shared/{token}', anyone(), async (scene) => ({ params: [(await scene.share()).token!] })),
  spoils('DELETE /tracks/share/{id}', hiddenOwners(204), on(share)),

  keeps('POST /tracks/{id}/like', users(), on(track)),
  keeps('POST /tracks/{id}/like', hiddenOwners(), on(privateTrack)),
  keeps('DELETE /tracks/{id}/like', users(204), on(track)),
  keeps('GET /tracks/{id}/likes', users(), on(track)),
  keeps('GET /tracks/{id}/likes', hiddenOwners(), on(privateTrack)),
  keeps('GET /users/me/likes', users()),
  keeps('GET /users/me/stats', users()),
  keeps('GET /users/me/history', users()),
  keeps('DELETE /users/me/history', users(204)),
  keeps('POST /tracks/{id}/comments', users(201), on(track, { body: { body: 'Nice' } })),
  keeps('POST /tracks/{id}/comments', hiddenOwners(201), on(privateTrack, { body: { body: 'Nice' } })),
  keeps('PUT /comments/{id}', owners(), on(comment, { body: { body: 'Nicer' } })),
  spoils('DELETE /comments/{id}', owners(204), on(comment)),

  keeps('GET /marketplace/products', anyone()),
  keeps('GET /marketplace/products/{id}', anyone(), on(product)),
  // Not even an admin sells another's track.
  spoils('POST /marketplace/products', [401, 403, 403, 201, 403], async (scene) => ({
    body: { track_id: await scene.readyTrack(), title: 'Tone', unit_amount: 500, currency: 'EUR' },
  })),
  spoils('PUT /marketplace/products/{id}', owners(), on(product, { body: { title: 'New' } })),
  spoils('DELETE /marketplace/products/{id}', owners(204), on(product)),
];

export const AUDIO_CASES = [
  keeps('POST /tracks', creators(201), () => ({ body: uploadForm() })),
  spoils('POST /tracks/{id}/versions', owners(201), on(track, { body: uploadForm() })),
  keeps('POST /tracks/{id}/reprocess', owners(409), on(readyTrack)),
  ...['download', 'stream', 'waveform'].flatMap((part) => [
    keeps(`GET /tracks/{id}/${part}`, anyone(), on(readyTrack)),
    keeps(`GET /tracks/{id}/${part}`, hiddenOpen(), on(readyPrivateTrack)),
  ]),
  keeps('POST /tracks/{id}/plays', anyone(204), on(readyTrack)),
  keeps('POST /tracks/{id}/plays', hiddenOpen(204), on(readyPrivateTrack)),
  // HLS is off here; the adaptive streaming suite walks its rights.
  keeps('GET /tracks/{id}/hls/{name}', anyone(404), async (scene) => ({
    params: [await scene.readyTrack(), 'master.m3u8'],
  })),
  keeps('GET /admin/renditions', admins()),
  keeps('POST /admin/renditions/retry', admins()),
  // The tone has no picture.
  keeps('GET /tracks/{id}/cover', anyone(404), on(readyTrack)),
  spoils('PUT /tracks/{id}/cover', owners(), on(readyTrack, { body: pictureForm() })),
  keeps('DELETE /tracks/{id}/cover', owners(204), on(readyTrack)),

  keeps('OPTIONS /uploads', anyone(204)),
  spoils('POST /uploads', creators(201), () => ({ headers: { ...TUS, 'upload-length': '100' } })),
  // An unfinished upload is its sender's alone.
  keeps('GET /uploads/{id}', [401, 404, 404, 200, 404], on(upload)),
  keeps('HEAD /uploads/{id}', [401, 404, 404, 200, 404], on(upload, { headers: TUS })),
  spoils(
    'PATCH /uploads/{id}',
    [401, 404, 404, 204, 404],
    on(upload, { headers: { ...TUS_BYTES, 'upload-offset': '0' }, body: Buffer.from('RIFF') }),
  ),
  spoils('DELETE /uploads/{id}', [401, 404, 404, 204, 404], on(upload, { headers: TUS })),
];
