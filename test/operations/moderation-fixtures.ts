import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { type Account, signUpCreator } from '../harness/accounts.js';
import { processed, synthesiseWav, uploadTrack } from '../harness/audio.js';
import { type Client, expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import type { Shop } from '../harness/shop.js';

export const REASON = 'The rights holder <b>objects</b>.';

let frequency = 500;

/** Audio that no other test has uploaded. */
export const uniqueAudio = () => synthesiseWav({ frequency: frequency++ });

export function report(api: Client, type: string, id: string, fields: object = {}) {
  return api.post('/abuse-reports', { subject_type: type, subject_id: id, category: 'copyright', ...fields });
}

export async function listed(api: Client, path: string): Promise<string[]> {
  const items = Object.values(await expectStatus(200, api.get(path))).find(Array.isArray)!;
  return items.map((item) => item.track?.id ?? item.id);
}

/** The steps of moderating a shop. */
export class Moderator {
  constructor(private readonly shop: Shop) {}

  /** A new creator with one ready track. */
  async creator(fields = {}, audio = uniqueAudio()) {
    const owner = await signUpCreator(this.shop.veza);
    const id: string = (await processed(owner.api, (await uploadTrack(owner.api, fields, audio)).id)).id;
    return { owner, id, audio };
  }

  takeDown(id: string, fields: object = {}) {
    return expectStatus(200, this.shop.admin.api.put(`/admin/tracks/${id}/takedown`, { reason: REASON, ...fields }));
  }

  lift(id: string) {
    return expectStatus(204, this.shop.admin.api.delete(`/admin/tracks/${id}/takedown`, { reason: 'A mistake.' }));
  }

  async queue(query: string): Promise<any[]> {
    return (await expectStatus(200, this.shop.admin.api.get(`/admin/abuse-reports?${query}`))).abuse_reports;
  }

  resolve({ id }: { id: string }, outcome: string, fields: object = {}) {
    return this.shop.admin.api.post(`/admin/abuse-reports/${id}/resolve`, { outcome, reason: 'Checked.', ...fields });
  }

  /** The details of an object's audit records, oldest first. */
  async audited(action: string, id: string) {
    const text = 'SELECT details FROM audit_records WHERE action = $1 AND resource_id = $2 ORDER BY created_at';
    return (await this.shop.veza.database.query(text, [action, id])).map((record: any) => record.details);
  }

  mailTo({ email }: Account, subject: string) {
    const folder = join(this.shop.veza.folder, 'mail');
    return eventually(async () => {
      const files = await Promise.all((await readdir(folder)).map((name) => readFile(join(folder, name), 'utf8')));
      const sent = files.filter((file) => file.includes(email) && file.includes(subject));
      expect(sent).toHaveLength(1);
      return simpleParser(sent[0]!);
    });
  }
}
