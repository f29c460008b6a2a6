import { expectStatus } from '../../harness/client.js';
import { hiddenOwners, keeps, on, owners, type RouteRequest, users } from './route-case.js';
import type { Scene } from './scene.js';

const track = (scene: Scene) => scene.track();
const privateTrack = (scene: Scene) => scene.privateTrack();

const proposal =
  (pick: typeof track) =>
  async (scene: Scene): Promise<RouteRequest> => ({
    params: [await pick(scene)],
    body: { splits: [{ user_id: (await scene.guest()).id, share_bps: 10_000 }] },
  });

/** The guest never answers, so no split takes effect. */
const proposed = (pick: typeof track) => async (scene: Scene) => {
  const { body } = await proposal(pick)(scene);
  await expectStatus(200, (await scene.owner()).api.put(`/tracks/${await pick(scene)}/splits`, body));
  return pick(scene);
};

export const SPLIT_CASES = [
  keeps('GET /users/me/splits', users()),
  keeps('GET /tracks/{id}/splits', owners(), on(track)),
  keeps('GET /tracks/{id}/splits', hiddenOwners(), on(privateTrack)),
  keeps('PUT /tracks/{id}/splits', owners(), proposal(track)),
  keeps('PUT /tracks/{id}/splits', hiddenOwners(), proposal(privateTrack)),
  keeps('POST /tracks/{id}/splits/accept', [401, 403, 403, 200, 403], on(proposed(track))),
  keeps('POST /tracks/{id}/splits/decline', [401, 404, 404, 200, 403], on(proposed(privateTrack))),
];
