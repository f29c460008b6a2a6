import { signUp } from '../../harness/accounts.js';
import { synthesiseWav, uploadTrack } from '../../harness/audio.js';
import { expectStatus } from '../../harness/client.js';
import { admins, keeps, on, users } from './route-case.js';
import type { Scene } from './scene.js';

const REASON = { reason: 'The rights holder has objected.' };
let frequency = 1000;

/** With bytes of its own, since a takedown refuses them to every other case. */
async function uniqueTrack(scene: Scene) {
  return uploadTrack((await scene.owner()).api, {}, synthesiseWav({ frequency: frequency++ }));
}

async function reportOfNewUser(scene: Scene) {
  return { subject_type: 'user', subject_id: (await signUp(scene.site.veza)).id, category: 'spam' };
}

async function openReport(scene: Scene) {
  const { api } = await signUp(scene.site.veza);
  return (await expectStatus(201, api.post('/abuse-reports', await reportOfNewUser(scene)))).abuse_report;
}

export const MODERATION_CASES = [
  keeps('POST /abuse-reports', users(201), async (scene) => ({ body: await reportOfNewUser(scene) })),
  keeps('GET /admin/abuse-reports', admins()),
  keeps('POST /admin/abuse-reports/{id}/resolve', admins(), on(openReport, { body: { outcome: 'upheld', ...REASON } })),
  keeps('GET /admin/takedowns', admins()),
  keeps('PUT /admin/tracks/{id}/takedown', admins(), on(uniqueTrack, { body: REASON })),
  keeps('DELETE /admin/tracks/{id}/takedown', admins(204), on(uniqueTrack, { body: REASON })),
];
