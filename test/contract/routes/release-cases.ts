import { expectStatus } from '../../harness/client.js';
import { pictureForm } from '../../harness/pictures.js';
import { anyone, creators, hiddenOpen, hiddenOwners, keeps, on, owners, spoils } from './route-case.js';
import type { Scene } from './scene.js';

const release = (scene: Scene) => scene.release();
const privateRelease = (scene: Scene) => scene.privateRelease();
const withCover = (pick: typeof release) => async (scene: Scene) => {
  const { id } = await pick(scene);
  await expectStatus(200, (await scene.owner()).api.put(`/releases/${id}/cover`, pictureForm()));
  return id;
};

export const RELEASE_CASES = [
  keeps('GET /releases', anyone()),
  keeps('POST /releases', creators(201), () => ({ body: { title: 'Album' } })),
  keeps('GET /releases/{id}', anyone(), on(release)),
  keeps('GET /releases/{id}', hiddenOpen(), on(privateRelease)),
  keeps('PUT /releases/{id}', owners(), on(release, { body: { title: 'New' } })),
  keeps('PUT /releases/{id}', hiddenOwners(), on(privateRelease, { body: { title: 'New' } })),
  spoils('DELETE /releases/{id}', owners(204), on(release)),

  keeps('GET /releases/{id}/cover', anyone(), on(withCover(release))),
  keeps('GET /releases/{id}/cover', hiddenOpen(), on(withCover(privateRelease))),
  keeps('PUT /releases/{id}/cover', owners(), on(release, { body: pictureForm() })),
  keeps('DELETE /releases/{id}/cover', owners(204), on(release)),
];
