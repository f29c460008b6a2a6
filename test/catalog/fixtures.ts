import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from '@jest/globals';
import { type Account, signInAdmin, signUp, signUpCreator } from '../harness/accounts.js';
import type { Environment } from '../harness/child.js';
import { type Answer, type Client, expectStatus } from '../harness/client.js';
import { Veza } from '../harness/veza.js';

/** One server for a test file, with the people that most tests need. */
export class Site {
  veza!: Veza;
  admin!: Account;
  owner!: Account;
  stranger!: Account;

  get visitor() {
    return this.veza.api;
  }

  async open(env: Environment) {
    this.veza = await Veza.start(env);
    this.admin = await signInAdmin(this.veza);
    this.owner = await signUpCreator(this.veza);
    this.stranger = await signUp(this.veza);
  }

  /** Ready tracks of 100 s with no file behind them, for tests that need many and play none. Gives their ids. */
  async seedTracks(count: number, owner = this.owner): Promise<string[]> {
    const ids = Array.from({ length: count }, () => randomUUID());
    await this.veza.database.query(
      `WITH seeded AS (
         INSERT INTO tracks (id, owner_id, title) SELECT unnest($1::uuid[]), $2, 'Seeded' RETURNING id, owner_id
       )
       INSERT INTO track_versions (id, track_id, number, uploaded_by, storage_key, sha256, size_bytes,
                                   original_filename, content_type, duration_seconds, scan_status, status)
       SELECT gen_random_uuid(), id, 1, owner_id, '', '', 1, 'seeded.wav', 'audio/wav', 100, 'clean', 'ready' FROM seeded`,
      [ids, owner.id],
    );
    return ids;
  }

  async seedTrack(fields: object = {}, owner = this.owner) {
    const [id] = await this.seedTracks(1, owner);
    await expectStatus(200, owner.api.put(`/tracks/${id}`, fields));
    return id!;
  }
}

export function useSite(env: Environment = {}) {
  const site = new Site();
  beforeAll(() => site.open(env));
  afterAll(() => site.veza.stop());
  return site;
}

/** Every item of a list, read in pages of `limit`. */
export async function readAll(api: Client, path: string, name: string, limit = 2): Promise<any[]> {
  const items = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const page = await expectStatus(
      200,
      api.get(`${path}${path.includes('?') ? '&' : '?'}limit=${limit}&cursor=${cursor}`),
    );
    items.push(...page[name]);
    cursor = page.next_cursor as string | null;
  }
  return items;
}

export const pluck = (items: any[], field = 'id') => items.map((item) => item[field]);

export async function statusOf(pending: Promise<Answer>) {
  return (await pending).status;
}

/** The fields that a 400 names. */
export async function refusedFields(pending: Promise<Answer>) {
  return pluck((await expectStatus(400, pending)).errors, 'field');
}

export async function share(api: Client, trackId: string, terms: object = {}) {
  return (await expectStatus(201, api.post(`/tracks/${trackId}/share`, terms))).share;
}

export async function sell(api: Client, trackId: string, fields: object = {}) {
  const product = { track_id: trackId, title: 'Lease', unit_amount: 1000, currency: 'EUR', ...fields };
  return (await expectStatus(201, api.post('/marketplace/products', product))).product;
}

export async function exportOf({ api }: Account) {
  return (await expectStatus(200, api.get('/users/me/export'))).export.data;
}

export function deleteAccount({ api, password }: Account) {
  return expectStatus(204, api.delete('/users/me', { password }));
}
