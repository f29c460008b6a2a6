import { expectStatus } from '../../harness/client.js';
import { anyone, hiddenOwners, keeps, on, owners, spoils, users } from './route-case.js';
import type { Scene } from './scene.js';

const guest = (scene: Scene) => scene.guest();
const track = (scene: Scene) => scene.track();
const privateTrack = (scene: Scene) => scene.privateTrack();

const invitation = (pick: typeof track) => async (scene: Scene) => ({
  params: [await pick(scene), (await scene.guest()).id],
  body: { role: 'viewer' },
});

async function invite(scene: Scene, userId: string) {
  const id = await scene.track();
  await expectStatus(200, (await scene.owner()).api.put(`/tracks/${id}/collaborators/${userId}`, { role: 'viewer' }));
  return id;
}

/** The owner is the one who is invited. */
async function trackOfAnother(scene: Scene) {
  const id = await scene.guestTrack();
  const path = `/tracks/${id}/collaborators/${(await scene.owner()).id}`;
  await expectStatus(200, scene.site.shop.admin.api.put(path, { role: 'viewer' }));
  return id;
}

export const PEOPLE_CASES = [
  keeps('GET /users', anyone(), () => ({ query: 'q=owl' })),
  keeps('GET /genres', anyone()),
  keeps('GET /discover', anyone()),
  keeps('GET /feed', users()),
  keeps('POST /users/{id}/follow', users(), on(guest)),
  keeps('DELETE /users/{id}/follow', users(204), on(guest)),
  keeps('GET /users/{id}/followers', anyone(), on(guest)),
  keeps('GET /users/{id}/following', anyone(), on(guest)),
  keeps('GET /users/me/blocks', users()),
  spoils('POST /users/{id}/block', users(204), on(guest)),
  keeps('DELETE /users/{id}/block', users(204), on(guest)),

  keeps('GET /users/me/collaborations', users()),
  keeps('GET /tracks/{id}/collaborators', owners(), on(track)),
  keeps('GET /tracks/{id}/collaborators', hiddenOwners(), on(privateTrack)),
  keeps('PUT /tracks/{id}/collaborators/{user_id}', owners(), invitation(track)),
  keeps('PUT /tracks/{id}/collaborators/{user_id}', hiddenOwners(), invitation(privateTrack)),
  keeps('DELETE /tracks/{id}/collaborators/{user_id}', owners(204), async (scene) => {
    const { id } = await scene.guest();
    return { params: [await invite(scene, id), id] };
  }),
  keeps('POST /tracks/{id}/collaborators/accept', [401, 404, 404, 200, 404], on(trackOfAnother)),
];
