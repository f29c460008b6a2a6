import { uploadForm } from './audio.js';
import { type Client, expectStatus } from './client.js';

/** The body of POST /tracks/:id/attachments. */
export function attachmentForm(kind = 'stems', bytes: Buffer = Buffer.from('Drums and bass'), name = 'stems.zip') {
  return uploadForm({ kind }, { bytes, name, type: 'application/zip' });
}

/** Gives the attachment. */
export async function attach(api: Client, trackId: string, ...file: Parameters<typeof attachmentForm>) {
  return (await expectStatus(201, api.post(`/tracks/${trackId}/attachments`, attachmentForm(...file)))).attachment;
}
