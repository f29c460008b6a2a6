import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../harness/child.js';

const FOLDER = join(PROJECT_ROOT, 'test/contract/releases');

/** Each folder holds a release's openapi.json, walk-through and client, exactly as they were published. */
export const RELEASES = readdirSync(FOLDER).map((version) => ({ version, folder: join(FOLDER, version) }));
