import { expectStatus } from '../../harness/client.js';
import { pictureForm } from '../../harness/pictures.js';
import { anyone, hiddenOpen, hiddenOwners, keeps, on, owners, spoils, users } from './route-case.js';
import type { Scene } from './scene.js';

const playlist = (scene: Scene) => scene.playlist();
const privatePlaylist = (scene: Scene) => scene.privatePlaylist();
const entry = async (scene: Scene) => ({ params: [(await scene.playlist()).id, await scene.track()] });
const guest = async (scene: Scene) => ({ params: [(await scene.playlist()).id, (await scene.guest()).id] });
const withCover = (pick: typeof playlist) => async (scene: Scene) => {
  const { id } = await pick(scene);
  await expectStatus(200, (await scene.owner()).api.put(`/playlists/${id}/cover`, pictureForm()));
  return id;
};

export const PLAYLIST_CASES = [
  keeps('GET /playlists', anyone()),
  keeps('POST /playlists', users(201), () => ({ body: { title: 'Mix' } })),
  ...['GET /playlists/{id}', 'GET /playlists/{id}/tracks'].flatMap((route) => [
    keeps(route, anyone(), on(playlist)),
    keeps(route, hiddenOpen(), on(privatePlaylist)),
  ]),
  keeps('PUT /playlists/{id}', owners(), on(playlist, { body: { title: 'New' } })),
  keeps('PUT /playlists/{id}', hiddenOwners(), on(privatePlaylist, { body: { title: 'New' } })),
  spoils('DELETE /playlists/{id}', owners(204), on(playlist)),

  keeps('GET /playlists/{id}/cover', anyone(), on(withCover(playlist))),
  keeps('GET /playlists/{id}/cover', hiddenOpen(), on(withCover(privatePlaylist))),
  keeps('PUT /playlists/{id}/cover', owners(), on(playlist, { body: pictureForm() })),
  keeps('DELETE /playlists/{id}/cover', owners(204), on(playlist)),

  spoils('POST /playlists/{id}/tracks', owners(201), async (scene) => ({
    params: [(await scene.playlist()).id],
    body: { track_id: await scene.readyTrack() },
  })),
  keeps('PUT /playlists/{id}/tracks/{track_id}', owners(), async (scene) => ({
    ...(await entry(scene)),
    body: { position: 1 },
  })),
  spoils('DELETE /playlists/{id}/tracks/{track_id}', owners(204), entry),

  keeps('GET /playlists/{id}/collaborators', owners(), on(playlist)),
  keeps('PUT /playlists/{id}/collaborators/{user_id}', owners(), async (scene) => ({
    ...(await guest(scene)),
    body: { role: 'editor' },
  })),
  keeps('DELETE /playlists/{id}/collaborators/{user_id}', owners(204), async (scene) => {
    const { params } = await guest(scene);
    const { api } = await scene.owner();
    await expectStatus(200, api.put(`/playlists/${params.join('/collaborators/')}`, { role: 'viewer' }));
    return { params };
  }),
];
