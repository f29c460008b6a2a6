import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createVezaClient, type Schemas, type VezaClient } from '../../../../../client/index.js';
import type { DataFolder } from '../../development/data-folder.js';
import { bodyOf } from '../calls.js';

export interface SampleAccount {
  user: Schemas['AccountView'];
  api: VezaClient;
}

/** Generated once and kept, so that the next run finds its accounts again. */
export async function samplePassword(folder: DataFolder): Promise<string> {
  const file = join(folder.path, 'sample-password');
  if (!existsSync(file)) await writeFile(file, randomBytes(9).toString('hex'), { mode: 0o600 });
  return (await readFile(file, 'utf8')).trim();
}

/** Signs in as the account called `name`, which is registered if it is new. */
export async function openSampleAccount(baseUrl: string, name: string, password: string): Promise<SampleAccount> {
  const username = name.toLowerCase().replaceAll(' ', '_');
  const credentials = { email: `${username}@veza.test`, password };
  const visitor = createVezaClient({ baseUrl });
  // Few logins a minute are allowed, so none is spent on finding out.
  const { available } = await bodyOf(visitor.GET('/api/v1/auth/check-username', { params: { query: { username } } }));
  const { user, access_token: token } = await bodyOf(
    available
      ? visitor.POST('/api/v1/auth/register', { body: { ...credentials, username } })
      : visitor.POST('/api/v1/auth/login', { body: credentials }),
  );
  const api = createVezaClient({ baseUrl, token });
  if (!user.display_name) {
    const body = { display_name: name, bio: 'A sample account, not a person.' };
    await bodyOf(api.PUT('/api/v1/users/{id}', { params: { path: { id: user.id } }, body }));
  }
  return { user, api };
}
