import { createHash } from 'node:crypto';
import { Tus } from '../catalog/tus.js';
import { signUpCreator } from '../harness/accounts.js';
import { synthesiseWav, uploadTrack } from '../harness/audio.js';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { Receiver } from '../harness/receiver.js';
import { basket, type Shop } from '../harness/shop.js';
import { currentStep, totp } from '../harness/totp.js';
import { AT_REST, type Unfinished } from './release.js';

const UNSENT_BYTES = 30;

/** Makes the data set independent of the day on which it is read. */
const STOP_THE_CLOCK = `
  UPDATE resumable_uploads SET expires_at = '2999-01-01Z';
  UPDATE webhook_deliveries SET next_attempt_at = '2000-01-01Z';
  UPDATE webhook_endpoints SET due_at = '2000-01-01Z';
  UPDATE two_factors SET last_step = 1`;

/** Stops the worker, and leaves one account with work that a later release has to carry on. */
export async function leaveUnfinished(shop: Shop, productId: string): Promise<Unfinished> {
  const { api, email, password } = await signUpCreator(shop.veza, { username: 'studio', email: 'studio@example.com' });
  const { secret: totpSecret } = await expectStatus(200, api.post('/auth/two-factor/setup', { password }));
  await expectStatus(200, api.post('/auth/two-factor/enable', { totp_code: totp(totpSecret, currentStep()) }));

  const [key, body] = ['first-order', basket([{ id: productId }])];
  const answer = await expectStatus(
    201,
    api.post('/marketplace/orders', body, { headers: { 'Idempotency-Key': key } }),
  );
  await shop.sandbox.pay(answer.order.hyperswitch_payment_id, { amount: 900 });
  await shop.alerted(answer.order, 'payment_mismatch');

  const receiver = await Receiver.start();
  const subscription = { url: receiver.url, events: ['playlist.created'] };
  const { id, secret } = (await expectStatus(201, api.post('/webhook-endpoints', subscription))).webhook_endpoint;
  await expectStatus(201, api.post('/playlists', { title: 'Références' }));
  const deliveries = `/webhook-endpoints/${id}/deliveries`;
  const delivery = await eventually(
    async () => (await api.get(`${deliveries}?status=succeeded`)).body.deliveries[0].id,
  );
  receiver.stop();

  await shop.veza.restart(AT_REST);
  await expectStatus(200, api.post(`${deliveries}/${delivery}/resend`));
  const audio = synthesiseWav({ seconds: 0.2 });
  const queued = await uploadTrack(api, { title: 'Queued' }, audio);
  const tus = new Tus(api);
  const path = await tus.create(audio.length, { filename: 'take.wav', title: 'Resumed' });
  await expectStatus(204, tus.append(path, 0, audio.subarray(0, -UNSENT_BYTES)));
  await shop.veza.database.query(STOP_THE_CLOCK);

  const sha256 = createHash('sha256').update(audio).digest('hex');
  return {
    account: { email, password, totpSecret },
    order: { key, body, answer },
    webhook: { endpointId: id, secret, event: receiver.events[0] },
    upload: { path, rest: audio.subarray(-UNSENT_BYTES).toString('base64'), sha256 },
    queuedTrackId: queued.id,
  };
}
