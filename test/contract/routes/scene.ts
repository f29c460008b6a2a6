import { Tus } from '../../catalog/tus.js';
import { signUp, signUpCreator } from '../../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../../harness/audio.js';
import { type Client, expectStatus } from '../../harness/client.js';
import { eventually } from '../../harness/eventually.js';
import { Receiver } from '../../harness/receiver.js';
import { Shop } from '../../harness/shop.js';
import { type CallerName, CALLERS } from './route-case.js';

export const STREAM_SERVER_KEY = 'a-key-for-the-stream-server-to-send';

export type Site = Awaited<ReturnType<typeof startSite>>;

export async function startSite() {
  const receiver = await Receiver.start();
  const shop = await new Shop().open({
    METRICS_TOKEN: 'a-token-for-the-metrics-route',
    STREAM_SERVER_INTERNAL_API_KEY: STREAM_SERVER_KEY,
    WEBHOOK_ALLOW_PRIVATE_TARGETS: 'true',
  });
  const stop = () => shop.stop().finally(() => receiver.stop());
  return { shop, veza: shop.veza, receiver, stop };
}

function once<Result>(make: () => Promise<Result>) {
  let made: Promise<Result> | undefined;
  return () => (made ??= make());
}

/** The callers, and one object of each kind that belongs to `owner`. Each is made when a case first asks for it. */
export class Scene {
  constructor(readonly site: Site) {}

  readonly listener = once(() => signUp(this.site.veza));
  readonly rival = once(() => signUpCreator(this.site.veza));
  readonly owner = once(() => signUpCreator(this.site.veza));
  /** Not the site's first admin, because some cases log their caller out or delete the account. */
  readonly admin = once(async () => {
    const account = await signUp(this.site.veza);
    await this.site.veza.database.query("UPDATE users SET role = 'admin' WHERE id = $1", [account.id]);
    return account;
  });

  readonly track = once(() => this.newTrack());
  readonly privateTrack = once(() => this.newTrack({ visibility: 'private' }));
  readonly readyTrack = once(async () => this.ready(await this.newTrack()));
  readonly readyPrivateTrack = once(async () => this.ready(await this.privateTrack()));

  readonly share = once(async () =>
    this.create(`/tracks/${await this.privateTrack()}/share`, 'share', { permission: 'stream' }),
  );
  readonly comment = once(async () =>
    this.create(`/tracks/${await this.track()}/comments`, 'comment', { body: 'Nice' }),
  );

  readonly playlist = once(() => this.newPlaylist('public'));
  readonly privatePlaylist = once(() => this.newPlaylist('private'));
  readonly release = once(() => this.newRelease('public'));
  readonly privateRelease = once(() => this.newRelease('private'));
  /** A user who is none of the callers. */
  readonly guest = once(() => signUp(this.site.veza));

  readonly guestTrack = once<string>(async () => (await uploadTrack((await signUpCreator(this.site.veza)).api)).id);

  readonly upload = once(async () => {
    const path = await new Tus((await this.owner()).api).create(synthesiseWav().length, { filename: 'tone.wav' });
    return path.split('/').at(-1)!;
  });

  readonly product = once(async () => this.site.shop.list(await this.owner()));
  /** Another seller's. */
  readonly offer = once(async () => (await this.site.shop.stall()).product);
  /** The owner is the buyer. */
  readonly purchase = once(async () => this.site.shop.buy([await this.offer()], await this.owner()));
  /** The owner is the seller. */
  readonly sale = once(async () => this.site.shop.buy([await this.product()]));

  readonly alert = once<string>(async () => {
    const { shop } = this.site;
    const order = await shop.order([await this.product()]);
    await shop.sandbox.pay(order.paymentId, { amount: 900 });
    return (await shop.alerted(order, 'payment_mismatch')).id;
  });

  readonly endpoint = once(() =>
    this.create('/webhook-endpoints', 'webhook_endpoint', { url: this.site.receiver.url, events: ['*'] }),
  );

  readonly delivery = once<string>(async () => {
    const path = `/webhook-endpoints/${(await this.endpoint()).id}/deliveries`;
    const { api } = await this.owner();
    await this.newTrack();
    return eventually(async () => (await api.get(path)).body.deliveries[0].id);
  });

  async apiOf(caller: CallerName): Promise<Client> {
    return caller === 'stranger' ? this.site.veza.api : (await this[caller]()).api;
  }

  /** The owner, unless only an admin gets past the route's guards. */
  privilegedApi(statuses: number[]) {
    return this.apiOf(statuses[CALLERS.indexOf('owner')] === 403 ? 'admin' : 'owner');
  }

  async ids() {
    const objects = await Promise.all([
      this.rival(),
      this.product(),
      this.offer(),
      this.purchase(),
      this.endpoint(),
      this.playlist(),
    ]);
    return [...objects.map(({ id }) => id), await this.readyTrack(), await this.privateTrack()];
  }

  private async create(path: string, name: string, body: object): Promise<{ id: string; token?: string }> {
    return (await expectStatus(201, (await this.owner()).api.post(path, body)))[name];
  }

  /** It holds `track`. */
  private async newPlaylist(visibility: string) {
    const playlist = await this.create('/playlists', 'playlist', { title: 'Mix', visibility });
    await this.create(`/playlists/${playlist.id}/tracks`, 'entry', { track_id: await this.track() });
    return playlist;
  }

  private async newRelease(visibility: string) {
    return this.create('/releases', 'release', { title: 'Album', visibility, track_ids: [await this.track()] });
  }

  private async newTrack(fields = {}): Promise<string> {
    return (await uploadTrack((await this.owner()).api, fields)).id;
  }

  private async ready(trackId: string) {
    await processed((await this.owner()).api, trackId);
    return trackId;
  }
}
