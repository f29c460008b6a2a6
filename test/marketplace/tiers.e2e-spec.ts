import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { parseBuffer } from 'music-metadata';
import { fromBuffer, type Entry } from 'yauzl';
import { encode, PNG, silentMp3 } from '../catalog/make-audio.js';
import { filesOnDisk } from '../catalog/traces.js';
import { watchFfmpeg } from '../catalog/watched-ffmpeg.js';
import { type Account, signUp, signUpCreator } from '../harness/accounts.js';
import { attach } from '../harness/attachments.js';
import { processed, synthesiseWav, uploadTrack, uploadVersion } from '../harness/audio.js';
import { type Answer, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { pictureForm } from '../harness/pictures.js';
import { basket, type Product, useShop } from '../harness/shop.js';
import { lockTable } from '../harness/table-lock.js';

const folder = await mkdtemp(join(tmpdir(), 'veza-tiers-'));
const ffmpeg = await watchFfmpeg(folder);
const shop = useShop({
  FFMPEG_PATH: ffmpeg.path,
  REFUND_AFTER_DOWNLOAD: 'approval',
  DELETED_AUDIO_RETENTION: '0',
  FILE_CLEANUP_INTERVAL: '200ms',
});
const WAV = synthesiseWav();
const DRUMS = Buffer.from('Drums');
const PRODUCTS = '/marketplace/products';

let seller: Account;
let buyer: Account;
beforeAll(async () => {
  [seller, buyer] = [await signUpCreator(shop.veza), await signUp(shop.veza)];
});
afterAll(() => rm(folder, { recursive: true }));

const outcome = ({ status, body }: Answer) => [status, body?.code];
const sell = (trackId: string, files: string[], price = 0) => shop.list(seller, price, { track_id: trackId, files });
const take = (product: Product, by = buyer) => expectStatus(201, by.api.post('/marketplace/orders', basket([product])));
const ask = ({ id }: Product, file?: string) =>
  buyer.api.get(`/marketplace/download/${id}${file ? `?file=${file}` : ''}`);
const read = async ({ id }: Product) => (await expectStatus(200, seller.api.get(`${PRODUCTS}/${id}`))).product;
const card = async (id: string) => (await expectStatus(200, buyer.api.get(`/tracks/${id}`))).track;

async function newTrack(fields = {}, audio: Buffer = WAV): Promise<string> {
  return (await processed(seller.api, (await uploadTrack(seller.api, fields, audio)).id)).id;
}

async function newVersion(id: string, audio: Buffer) {
  await uploadVersion(seller.api, id, audio);
  await processed(seller.api, id);
}

/** Waits until the file is made. */
function download(product: Product, file?: string) {
  return eventually(async () => {
    const answer = await shop.veza.api.get((await expectStatus(200, ask(product, file))).url);
    expect(answer.status).toBe(200);
    return answer;
  });
}

async function licenseOf({ id }: Product) {
  const { licenses } = await expectStatus(200, buyer.api.get('/marketplace/licenses?limit=100'));
  return licenses.find((license: any) => license.product_id === id);
}

/** The storage keys of a track's MP3 and FLAC files, once all are made. */
function madeFiles(trackId: string) {
  return eventually(async () => {
    const rows = await shop.veza.database.query(
      `SELECT f.storage_key FROM delivery_files f JOIN track_versions v ON v.id = f.version_id
       WHERE v.track_id = $1 ORDER BY v.number, f.format`,
      [trackId],
    );
    const keys: string[] = rows.map((row: any) => row.storage_key);
    expect(keys).not.toContain(null);
    return keys;
  });
}

function expectRemoved(keys: string[]) {
  return eventually(async () => expect((await filesOnDisk(shop.veza)).filter((key) => keys.includes(key))).toEqual([]));
}

function unzip(bytes: Buffer) {
  return new Promise<Record<string, string>>((resolve, reject) => {
    const files: Record<string, string> = {};
    fromBuffer(bytes, { lazyEntries: true }, (error, zip) => {
      if (error) return reject(error);
      zip.on('error', reject).on('end', () => resolve(files));
      zip.on('entry', (entry: Entry) =>
        zip.openReadStream(entry, (_error, stream) => {
          buffer(stream).then((content) => {
            files[entry.fileName] = content.toString();
            zip.readEntry();
          }, reject);
        }),
      );
      zip.readEntry();
    });
  });
}

describe('what a cart asks for', () => {
  test('finds products by their ids, and licences by product, order and status', async () => {
    const [held, other, withdrawn] = [
      await shop.list(seller, 0),
      await shop.list(seller, 0),
      await shop.list(seller, 0),
    ];
    const { order } = await take(held);
    await take(other);
    await expectStatus(204, seller.api.delete(`${PRODUCTS}/${withdrawn.id}`));

    const { products } = await expectStatus(200, shop.veza.api.get(`${PRODUCTS}?ids=${held.id}&ids=${withdrawn.id}`));
    expect(products).toMatchObject([{ id: held.id }]);
    const licensed = async (query: string, by = buyer) =>
      (await expectStatus(200, by.api.get(`/marketplace/licenses?${query}`))).licenses.map(
        (each: any) => each.product_id,
      );
    expect(await licensed(`product_ids=${held.id}&product_ids=${withdrawn.id}&status=active`)).toEqual([held.id]);
    expect(await licensed(`order_id=${order.id}`)).toEqual([held.id]);
    expect(await licensed(`order_id=${order.id}&status=revoked`)).toEqual([]);
    expect(await licensed(`order_id=${order.id}`, seller)).toEqual([]);
  });
});

describe('a track in three tiers', () => {
  const TAGS = { title: '-i Ночь; $(id) "a=b" \\ %d', artist: 'AC/DC', album: 'Live', genre: 'House' };
  let id: string;
  let master: Buffer;
  let lease: Product;
  let premium: Product;
  let unlimited: Product;

  beforeAll(async () => {
    master = await encode('-ar 96000 -af volume=0.7 -c:a pcm_s24le -f wav', synthesiseWav({ channels: 2 }));
    id = await newTrack({ ...TAGS, bpm: 122, key: 'Am', isrc: 'USS1Z9900001' }, master);
    await expectStatus(200, seller.api.put(`/tracks/${id}/cover`, pictureForm(PNG)));
    await attach(seller.api, id, 'stems', DRUMS);
    await attach(seller.api, id, 'extra', Buffer.from('Notes'));
    lease = await sell(id, ['mp3']);
    premium = await sell(id, ['FLAC', 'mp3', 'mp3']);
    unlimited = await sell(id, ['stems', 'original']);
    await take(lease);
  });

  test('the MP3 lease opens a tagged MP3 at 320 kbit/s', async () => {
    const { bytes, headers } = await download(lease);
    const { format, common } = await parseBuffer(bytes);
    expect(format).toMatchObject({ codec: 'MPEG 1 Layer 3', bitrate: 320_000, sampleRate: 48_000 });
    expect(common).toMatchObject({ ...TAGS, genre: ['House'], bpm: 122, key: 'Am', isrc: ['USS1Z9900001'] });
    expect(common.picture).toMatchObject([{ format: 'image/jpeg', type: 'Cover (front)' }]);
    expect(headers.get('content-disposition')).toMatch(/^attachment; filename="AC-DC - .*\.mp3$/);
  });

  test('and no other file, by any route', async () => {
    for (const file of ['original', 'flac', 'stems'])
      expect(outcome(await ask(lease, file))).toEqual([403, 'forbidden']);
    expect((await ask(lease, 'wav')).status).toBe(400);
    const { url } = await expectStatus(200, ask(lease, 'mp3'));
    const track = await card(id);
    expect(track).toMatchObject({ is_preview: false, download_url: null, downloadable: false });
    expect((await buyer.api.get(`/tracks?ids=${id}`)).body.tracks).toMatchObject([{ download_url: null }]);
    const grant = new URL(track.stream_url).searchParams.get('grant');
    const answers = [
      await shop.veza.api.get(url.replace('file=mp3', 'file=original')),
      await shop.veza.api.get(url.replace('file=mp3&', '')),
      await shop.veza.api.get(`/tracks/${id}/download?grant=${grant}`),
      await buyer.api.get(`/tracks/${id}/download`),
      await buyer.api.get(`/tracks/${id}/download?version=1`),
      await buyer.api.get(`/tracks/${id}/attachments`),
    ];
    expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
    expect((await parseBuffer((await shop.veza.api.get(track.stream_url)).bytes)).format.bitrate).toBe(192_000);
  });

  test('its buyer can buy the FLAC, which holds the samples of the master', async () => {
    await take(premium);
    const { bytes } = await download(premium);
    const { format, common } = await parseBuffer(bytes);
    expect(format).toMatchObject({ codec: 'FLAC', bitsPerSample: 24, sampleRate: 96_000, numberOfChannels: 2 });
    expect(common).toMatchObject({ title: TAGS.title, bpm: 122, picture: [{ format: 'image/jpeg' }] });
    expect((await encode('-vn -f s24le', bytes)).equals(await encode('-f s24le', master))).toBe(true);
  });

  test('each licence lists its files, with URLs that work', async () => {
    await take(unlimited);
    expect(await licenseOf(premium)).toMatchObject({ files: ['mp3', 'flac'] });
    const { files, downloads } = await licenseOf(unlimited);
    expect(files).toEqual(['original', 'stems']);
    expect((await shop.veza.api.get(downloads[0].url)).bytes.equals(master)).toBe(true);
    expect((await shop.veza.api.get(downloads[1].url)).bytes).toEqual(DRUMS);
    expect((await shop.veza.api.get((await card(id)).download_url)).bytes.equals(master)).toBe(true);
  });

  test('a takedown withholds every file', async () => {
    const urls = [...(await licenseOf(premium)).downloads, ...(await licenseOf(unlimited)).downloads];
    await expectStatus(200, shop.admin.api.put(`/admin/tracks/${id}/takedown`, { reason: 'Stolen.' }));
    for (const { url } of urls) expect((await shop.veza.api.get(url)).status).toBe(451);
    expect(outcome(await ask(unlimited, 'stems'))).toEqual([451, 'taken_down']);
    await expectStatus(204, shop.admin.api.delete(`/admin/tracks/${id}/takedown`, { reason: 'A mistake.' }));
  });

  test("the owner's edits leave the ordered files alone, but an admin's removal of the cover does not", async () => {
    const before = (await download(lease)).bytes;
    const keys = await madeFiles(id);
    await expectStatus(200, seller.api.put(`/tracks/${id}`, { title: 'Renamed' }));
    await expectStatus(204, seller.api.delete(`/tracks/${id}/cover`));
    expect((await download(lease)).bytes.equals(before)).toBe(true);

    await expectStatus(204, shop.admin.api.delete(`/tracks/${id}/cover`));
    for (const file of ['mp3', 'flac']) {
      expect((await parseBuffer((await download(premium, file)).bytes)).common.picture).toBeUndefined();
    }
    await expectRemoved(keys);
  });

  test('what was bought outlives other files, new stems, a new version and the track; the rest is removed', async () => {
    const flac = (await download(premium)).bytes;
    await expectStatus(200, seller.api.put(`${PRODUCTS}/${premium.id}`, { files: ['original'] }));
    const [, stems] = (await seller.api.get(`/tracks/${id}/attachments`)).body.attachments;
    await expectStatus(204, seller.api.delete(`/tracks/${id}/attachments/${stems.id}`));
    await attach(seller.api, id, 'stems', Buffer.from('Other drums'));
    await newVersion(id, WAV);
    const [, , unsoldMp3] = await madeFiles(id);
    const unsold = await shop.veza.database.query(
      'SELECT storage_key FROM track_attachments WHERE track_id = $1 AND deleted_at IS NULL',
      [id],
    );
    expect(unsold).toHaveLength(2);
    await expectStatus(204, seller.api.delete(`/tracks/${id}`));

    await expectRemoved([unsoldMp3!, ...unsold.map((row: any) => row.storage_key)]);
    expect(await madeFiles(id)).toHaveLength(2);
    expect((await download(premium)).bytes.equals(flac)).toBe(true);
    expect((await ask(premium, 'original')).status).toBe(403);
    expect((await download(unlimited, 'stems')).bytes).toEqual(DRUMS);
  });
});

test('an MP3 lease of a newer version does not hide the original of an older one', async () => {
  const id = await newTrack();
  await take(await sell(id, ['original']));
  await newVersion(id, synthesiseWav({ frequency: 880 }));
  await take(await sell(id, ['mp3']));

  const track = await card(id);
  expect(track.version).toBe(2);
  expect((await buyer.api.get(`/tracks/${id}/download`)).bytes.equals(WAV)).toBe(true);
  expect((await shop.veza.api.get(track.download_url)).bytes.equals(WAV)).toBe(true);
  expect((await buyer.api.get(`/tracks/${id}/download?version=2`)).status).toBe(403);
});

test('a product promises only what its track can supply, and pauses while it cannot', async () => {
  const id = await newTrack({}, silentMp3());
  const terms = { track_id: id, title: 'Tier', unit_amount: 0, currency: 'EUR' };
  await attach(seller.api, id, 'extra');
  for (const files of [['flac'], ['mp3', 'stems']]) {
    expect(outcome(await seller.api.post(PRODUCTS, { ...terms, files }))).toEqual([409, 'file_unavailable']);
  }
  for (const files of [[], ['extra'], null])
    expect((await seller.api.post(PRODUCTS, { ...terms, files })).status).toBe(400);
  const { product } = await expectStatus(201, seller.api.post(PRODUCTS, terms));
  expect(product).toMatchObject({ files: ['original'], missing_files: [] });
  const change = (files: string[]) => seller.api.put(`${PRODUCTS}/${product.id}`, { files });
  expect(outcome(await change(['flac']))).toEqual([409, 'file_unavailable']);

  const stems = await attach(seller.api, id);
  await newVersion(id, WAV);
  await expectStatus(200, change(['flac', 'stems']));
  await expectStatus(204, seller.api.delete(`/tracks/${id}/attachments/${stems.id}`));
  await newVersion(id, silentMp3());
  expect(await read(product)).toMatchObject({ purchasable: false, missing_files: ['flac', 'stems'] });
  expect((await buyer.api.post('/marketplace/orders', basket([product]))).status).toBe(404);
  await attach(seller.api, id);
  expect((await change(['stems'])).body.product).toMatchObject({ purchasable: true, missing_files: [] });
});

test('several stems come as one ZIP, as they were at checkout, and count as a delivery', async () => {
  const id = await newTrack();
  const drums = await attach(seller.api, id, 'stems', DRUMS, 'drums.wav');
  await attach(seller.api, id, 'stems', Buffer.from('Bass'), 'bass.zip');
  const product = await sell(id, ['stems'], 1000);
  const purchase = await shop.order([product], buyer);
  await expectStatus(204, seller.api.delete(`/tracks/${id}/attachments/${drums.id}`));
  await shop.sandbox.pay(purchase.paymentId);
  await shop.reaches(purchase, { status: 'completed' });

  expect(await unzip((await download(product)).bytes)).toEqual({ 'drums.wav': 'Drums', 'bass.zip': 'Bass' });
  expect(outcome(await shop.askRefund(purchase))).toEqual([403, 'refund_needs_approval']);
  const [{ url }] = (await licenseOf(product)).downloads;
  await shop.refund(purchase, seller);
  expect((await shop.veza.api.get(url)).status).toBe(403);
  expect(await licenseOf(product)).toMatchObject({ status: 'revoked', downloads: [] });
});

test('a file that is not made says so, counts as no delivery, and comes after any failure', async () => {
  const id = await newTrack();
  const [version] = await shop.veza.database.query('SELECT id, storage_key FROM track_versions WHERE track_id = $1', [
    id,
  ]);
  const onFile = (statement: string) => shop.veza.database.query(`${statement} WHERE version_id = $1`, [version.id]);
  const original = join(shop.veza.env.UPLOAD_DIR!, version.storage_key);
  await ffmpeg.hold();
  const product = await sell(id, ['mp3'], 1000);
  const purchase = await shop.buy([product], buyer);
  await ffmpeg.held();
  const waiting = await ask(product);
  expect([...outcome(waiting), waiting.headers.get('retry-after')]).toEqual([409, 'file_not_ready', '5']);
  expect(outcome(await shop.veza.api.get((await licenseOf(product)).downloads[0].url))).toEqual([
    409,
    'file_not_ready',
  ]);

  const bytes = await readFile(original);
  await writeFile(original, 'A bad disk');
  await ffmpeg.release();
  await eventually(async () => expect(outcome(await ask(product))).toEqual([409, 'file_failed']));
  expect(await read(product)).toMatchObject({ purchasable: false, missing_files: ['mp3'] });
  expect((await licenseOf(product)).first_downloaded_at).toBeNull();

  await writeFile(original, bytes);
  await onFile('UPDATE delivery_files SET due_at = now()');
  await download(product);
  expect((await read(product)).purchasable).toBe(true);
  expect(outcome(await shop.askRefund(purchase))).toEqual([403, 'refund_needs_approval']);

  await onFile('DELETE FROM delivery_files');
  expect((await download(product)).headers.get('content-type')).toBe('audio/mpeg');
});

test('a file that nobody has ordered follows the tags, and goes with its product', async () => {
  const loud = await encode('-af aformat=sample_fmts=flt,volume=4 -c:a pcm_f32le -f wav', WAV);
  const id = await newTrack({ title: 'Typo' }, loud);
  const product = await sell(id, ['flac']);
  const first = await madeFiles(id);
  await expectStatus(200, seller.api.put(`/tracks/${id}`, { title: 'Mended' }));
  const second = await madeFiles(id);
  const flac = await readFile(join(shop.veza.env.UPLOAD_DIR!, second[0]!));
  expect(await parseBuffer(flac)).toMatchObject({ common: { title: 'Mended' }, format: { bitsPerSample: 24 } });
  // The master is 6 dB over full scale. Clipped, two thirds of its samples would lie at the limit.
  const samples = new Int16Array(new Uint8Array(await encode('-f s16le', flac)).buffer);
  expect(samples.filter((sample) => Math.abs(sample) > 32_700).length).toBeLessThan(samples.length / 10);

  await expectStatus(204, seller.api.delete(`${PRODUCTS}/${product.id}`));
  await expectRemoved([...first, ...second]);
});

test('a link from before a sale works again when the seller withdraws, but not after an exclusive sale', async () => {
  const id = await newTrack({ visibility: 'private' });
  const share = async () =>
    (await expectStatus(201, seller.api.post(`/tracks/${id}/share`, { permission: 'download' }))).share.token;
  const statusWith = async (token: string) => (await shop.veza.api.get(`/tracks/${id}/download?share=${token}`)).status;
  const before = await share();
  const product = await sell(id, ['original']);
  expect(await statusWith(before)).toBe(403);
  await expectStatus(204, seller.api.delete(`${PRODUCTS}/${product.id}`));
  expect(await statusWith(before)).toBe(200);

  const exclusive = await shop.list(seller, 0, { track_id: id, exclusive: true });
  const during = await share();
  await take(exclusive);
  expect(await licenseOf(exclusive)).toMatchObject({ exclusive: true });
  expect([await statusWith(before), await statusWith(during), await statusWith(await share())]).toEqual([
    403, 200, 200,
  ]);
  const { body } = await shop.veza.api.get(`/tracks/shared/${before}`);
  expect(body).toMatchObject({ download_url: null, track: { is_preview: true, download_url: null } });
});

test("a free exclusive and its seller's edit of the tags do not deadlock", async () => {
  const id = await newTrack();
  const gift = await shop.list(seller, 0, { track_id: id, exclusive: true, files: ['mp3'] });
  await madeFiles(id);
  // The order stops here with the MP3 locked.
  const billings = await lockTable(shop.veza.database, 'order_billings');
  const order = buyer.api.post('/marketplace/orders', { ...basket([gift]), billing: { country: 'DE' } });
  await billings.someoneWaits();
  const edit = seller.api.put(`/tracks/${id}`, { title: 'Renamed' });
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'`;
  await eventually(async () => expect(await shop.veza.database.query(waiting)).not.toEqual([]));
  await billings.release();
  expect([(await order).status, (await edit).status]).toEqual([201, 200]);
});
