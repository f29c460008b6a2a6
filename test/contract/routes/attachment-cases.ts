import { attach, attachmentForm } from '../../harness/attachments.js';
import { hiddenOwners, keeps, on, owners } from './route-case.js';
import type { Scene } from './scene.js';

const track = (scene: Scene) => scene.track();
const privateTrack = (scene: Scene) => scene.privateTrack();
const attachment = (pick: typeof track) => async (scene: Scene) => {
  const trackId = await pick(scene);
  return { params: [trackId, (await attach((await scene.owner()).api, trackId)).id] };
};

export const ATTACHMENT_CASES = [
  keeps('POST /tracks/{id}/attachments', owners(201), on(track, { body: attachmentForm() })),
  keeps('GET /tracks/{id}/attachments', owners(), on(track)),
  keeps('GET /tracks/{id}/attachments', hiddenOwners(), on(privateTrack)),
  keeps('GET /tracks/{id}/attachments/{attachment_id}/download', owners(), attachment(track)),
  keeps('DELETE /tracks/{id}/attachments/{attachment_id}', owners(204), attachment(track)),
];
