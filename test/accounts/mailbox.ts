import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { expectStatus } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import type { Veza } from '../harness/veza.js';

/** The text of the newest mail in DATA_DIR/mail to this address with these words in its subject. Waits for one. */
export function mailTo(veza: Veza, address: string, subject: string) {
  const folder = join(veza.folder, 'mail');
  return eventually(async () => {
    for (const name of (await readdir(folder))
      .filter((file) => file.endsWith('.eml'))
      .sort()
      .reverse()) {
      const source = await readFile(join(folder, name), 'utf8');
      const mail = source.includes(`To: ${address}`) ? await simpleParser(source) : undefined;
      if (mail?.subject?.includes(subject)) return mail.text!;
    }
    throw new Error(`No mail to ${address} about "${subject}"`);
  });
}

export async function mailedToken(veza: Veza, address: string, subject: string) {
  return /token=(\S+)/.exec(await mailTo(veza, address, subject))![1]!;
}

/** Works once for each address. */
export async function resetPassword(veza: Veza, { email, password }: { email: string; password: string }) {
  await expectStatus(200, veza.api.post('/auth/password/reset-request', { email }));
  const token = await mailedToken(veza, email, 'Reset');
  await expectStatus(200, veza.api.post('/auth/password/reset', { token, password }));
}
