import { beforeAll, describe, expect, it } from '@jest/globals';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { expectStatus } from '../harness/client.js';
import { times } from '../harness/shop.js';
import { exportOf, pluck, readAll, refusedFields, sell, statusOf, useSite } from './fixtures.js';

const site = useSite({ PRODUCT_CURRENCIES: 'eur, USD' });
const PRODUCTS = '/marketplace/products';

describe('a product', () => {
  const trackOf = async (id: string) => (await site.visitor.get(`/tracks/${id}`)).body.track;

  it('keeps downloads off for as long as any product of the track is on sale', async () => {
    const id = await site.seedTrack();
    const [first, second] = await times(2, () => sell(site.owner.api, id));
    expect(await trackOf(id)).toMatchObject({ on_sale: true, downloadable: false });
    await expectStatus(204, site.owner.api.delete(`${PRODUCTS}/${first.id}`));
    expect((await site.owner.api.put(`/tracks/${id}`, { downloadable: true })).body.code).toBe('track_on_sale');
    await expectStatus(204, site.owner.api.delete(`${PRODUCTS}/${second.id}`));
    expect(await trackOf(id)).toMatchObject({ on_sale: false, downloadable: false });
    expect(await statusOf(site.visitor.get(`${PRODUCTS}/${first.id}`))).toBe(404);
  });

  it('is free or costs at least 50 minor units of a known currency', async () => {
    const product = { track_id: await site.seedTrack(), title: 'Lease', currency: 'eur' };
    const list = (fields: object) => site.owner.api.post(PRODUCTS, { ...product, ...fields });
    for (const unit_amount of [0, 50]) {
      expect((await list({ unit_amount })).body.product).toMatchObject({ unit_amount, currency: 'EUR' });
    }
    for (const unit_amount of [-1, 49, 99.5, '100'])
      expect(await refusedFields(list({ unit_amount }))).toEqual(['unit_amount']);
    expect(await refusedFields(list({ unit_amount: 100, currency: 'ABC' }))).toEqual(['currency']);
  });

  it('is listed only in PRODUCT_CURRENCIES, and keeps a currency that was allowed before', async () => {
    const product = { track_id: await site.seedTrack(), title: 'Lease', unit_amount: 100, currency: 'GBP' };
    const errors = [{ field: 'currency', message: 'must be one of EUR, USD' }];
    expect(await expectStatus(400, site.owner.api.post(PRODUCTS, product))).toMatchObject({ errors });
    const { id } = await sell(site.owner.api, product.track_id, { currency: 'USD' });
    const change = (fields: object) => site.owner.api.put(`${PRODUCTS}/${id}`, fields);
    expect(await expectStatus(400, change({ currency: 'GBP' }))).toMatchObject({ errors });
    await site.veza.database.query(`UPDATE products SET currency = 'GBP' WHERE id = $1`, [id]);
    expect((await change({ unit_amount: 200, currency: 'GBP' })).body.product).toMatchObject({ unit_amount: 200 });
  });

  it('has its texts cleared by blank or null, as its track has', async () => {
    const id = await site.seedTrack({ artist: 'Owl', album: 'Ferry', bpm: 90 });
    const product = await sell(site.owner.api, id, { description: 'Loud', license_terms: 'Any' });
    const { body } = await site.owner.api.put(`${PRODUCTS}/${product.id}`, { description: ' ', license_terms: null });
    expect(body.product).toMatchObject({ description: null, license_terms: null });
    const change = (fields: object) => site.owner.api.put(`/tracks/${id}`, fields);
    expect((await change({ artist: '' })).body.track).toMatchObject({ artist: null, album: 'Ferry' });
    expect(await refusedFields(change({ title: ' ', bpm: '' }))).toEqual(['title', 'bpm']);
  });

  it('is listed and changed only by the owner of its track', async () => {
    const id = await site.seedTrack();
    const path = `${PRODUCTS}/${(await sell(site.owner.api, id, { description: 'Kept' })).id}`;
    const { api } = await signUpCreator(site.veza);
    expect(await statusOf(api.post(PRODUCTS, { track_id: id, title: 'Mine', unit_amount: 100, currency: 'EUR' }))).toBe(
      403,
    );
    expect(await statusOf(api.put(path, { unit_amount: 0 }))).toBe(403);
    expect(await statusOf(api.delete(path))).toBe(403);
    await expectStatus(200, site.owner.api.put(path, { unit_amount: 700 }));
    expect((await site.visitor.get(path)).body.product).toMatchObject({ unit_amount: 700, description: 'Kept' });
  });

  it("stays in its seller's export once it is withdrawn, or its track deleted", async () => {
    const seller = await signUpCreator(site.veza);
    const list = async () => sell(seller.api, await site.seedTrack({}, seller), { license_terms: 'One release.' });
    const [kept, withdrawn, orphan] = [await list(), await list(), await list()];
    await expectStatus(204, seller.api.delete(`${PRODUCTS}/${withdrawn.id}`));
    await expectStatus(204, seller.api.delete(`/tracks/${orphan.track_id}`));
    const gone = { license_terms: 'One release.', purchasable: false, withdrawn_at: expect.any(String) };
    expect((await exportOf(seller)).products).toMatchObject([
      { id: kept.id, purchasable: true, withdrawn_at: null },
      { id: withdrawn.id, ...gone },
      { id: orphan.id, ...gone },
    ]);
  });

  it('never outlives its track, even when it is listed during the deletion', async () => {
    const id = await site.seedTrack();
    await sell(site.owner.api, id);
    const list = () =>
      statusOf(site.owner.api.post(PRODUCTS, { track_id: id, title: 'Late', unit_amount: 0, currency: 'EUR' }));
    const statuses = await Promise.all([list(), list(), statusOf(site.owner.api.delete(`/tracks/${id}`)), list()]);
    expect(statuses.filter((status) => ![201, 404].includes(status))).toEqual([204]);
    expect((await site.admin.api.get(`${PRODUCTS}?track_id=${id}`)).body.products).toEqual([]);
  });
});

describe('search', () => {
  const CATALOGUE = [
    [{ title: 'Café del Mar', artist: 'Énergie', genre: 'Électro', tags: ['Été', 'chill'], bpm: 90 }, 500],
    [{ title: 'Harbour', genre: 'House', tags: ['chill'], bpm: 122 }, 1500],
    [{ title: 'Harbour Lights', genre: 'house', bpm: 128 }, 2500],
    [{ title: 'Neighbours', description: 'Recorded near the harbour.' }, 0],
    [{ title: 'Полночь' }, 60],
    [{ title: '東京の夜' }, 70],
    [{ title: 'Straße 100%' }, 80],
  ] as const;
  let artist: Account;

  beforeAll(async () => {
    artist = await signUpCreator(site.veza);
    for (const [fields, unit_amount] of CATALOGUE) {
      await sell(artist.api, await site.seedTrack(fields, artist), { title: fields.title, unit_amount });
    }
  });

  const tracks = async (query: string) =>
    pluck(await readAll(site.visitor, `/tracks?owner_id=${artist.id}&${query}`, 'tracks'), 'title');
  const products = async (query: string) =>
    pluck(await readAll(site.visitor, `${PRODUCTS}?seller_id=${artist.id}&${query}`, 'products'), 'title');

  it.each([
    ['other case and no accents', 'CAFE', ['Café del Mar']],
    ['a decomposed accent', 'cafe\u0301', ['Café del Mar']],
    ['words of several fields in any order', 'energie mar ete', ['Café del Mar']],
    ['the start of a word', 'ligh', ['Harbour Lights']],
    ['a wrong letter', 'lighds', ['Harbour Lights']],
    ['a missing letter', 'lihts', ['Harbour Lights']],
    ['an extra letter', 'lightts', ['Harbour Lights']],
    ['swapped letters', 'lihgts', ['Harbour Lights']],
    ['two typos', 'lahdts', []],
    ['Cyrillic capitals', 'ПОЛНОЧЬ', ['Полночь']],
    ['part of unspaced Japanese', '東京', ['東京の夜']],
    ['ss for ß', 'strasse', ['Straße 100%']],
    ['a wildcard, which is only text', '%', []],
    ['SQL, which is only text', `' OR 1=1; --\\`, []],
    [
      'the very title before titles and descriptions that hold it',
      'harbour',
      ['Harbour', 'Harbour Lights', 'Neighbours'],
    ],
  ])('answers %s', async (_name, q, expected) => {
    expect(await tracks(`q=${encodeURIComponent(q)}`)).toEqual(expected);
    expect(await products(`q=${encodeURIComponent(q)}`)).toEqual(expected);
  });

  it.each([
    ['genre=HOUSE', ['Harbour Lights', 'Harbour']],
    ['genre=electro', ['Café del Mar']],
    ['tag=Chill', ['Harbour', 'Café del Mar']],
    ['tag=chill&tag=ete', ['Café del Mar']],
    ['bpm=122', ['Harbour']],
    ['bpm_min=90&bpm_max=122', ['Harbour', 'Café del Mar']],
    ['q=harbor&genre=house&bpm_min=125', ['Harbour Lights']],
  ])('filters by %s', async (query, expected) => {
    expect(await tracks(query)).toEqual(expected);
    expect(await products(query)).toEqual(expected);
  });

  it('filters and sorts products by price', async () => {
    expect(await products('price_min=500&price_max=1500&sort=price_desc')).toEqual(['Harbour', 'Café del Mar']);
    expect(await products('q=harbour&sort=price_asc')).toEqual(['Neighbours', 'Harbour', 'Harbour Lights']);
    expect(await products('price_max=0&currency=eur')).toEqual(['Neighbours']);
    expect(await products('currency=USD')).toEqual([]);
  });

  it('refuses a range that is upside down', async () => {
    expect(await refusedFields(site.visitor.get('/tracks?bpm_min=130&bpm_max=90'))).toEqual(['bpm_min']);
    expect(await refusedFields(site.visitor.get(`${PRODUCTS}?price_min=9&price_max=1`))).toEqual(['price_min']);
  });

  it('follows a renamed track to its products', async () => {
    const id = await site.seedTrack({ title: 'Zeppelin' });
    const product = await sell(site.owner.api, id);
    await expectStatus(200, site.owner.api.put(`/tracks/${id}`, { title: 'Quokka' }));
    expect((await site.visitor.get(`${PRODUCTS}?q=quokka`)).body.products).toMatchObject([{ id: product.id }]);
    expect((await site.visitor.get(`${PRODUCTS}?q=zeppelin`)).body.products).toEqual([]);
  });
});

describe('a search for a very common word', () => {
  it('ranks the newest thousand matches and the exact titles, and gives all in any other order', async () => {
    const exact = await site.seedTrack({ title: 'Pangolin' });
    const ids = await site.seedTracks(1005);
    await site.veza.database.query(`UPDATE tracks SET title = 'Pangolin dub' WHERE id = ANY($1)`, [ids]);

    const ranked = await readAll(site.visitor, '/tracks?q=pangolin', 'tracks', 100);
    expect(ranked).toHaveLength(1001);
    expect(ranked[0].id).toBe(exact);
    expect(await readAll(site.visitor, '/tracks?q=pangolin&sort=newest', 'tracks', 100)).toHaveLength(1006);
  });
});
