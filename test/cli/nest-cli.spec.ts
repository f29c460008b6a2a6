import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../harness/child.js';

function projectsIn(parent: string, type: string, sources: string, entryFile: string) {
  return readdirSync(join(PROJECT_ROOT, parent))
    .map((name) => ({ name, root: `${parent}/${name}`, sourceRoot: `${parent}/${name}${sources}` }))
    .filter(({ sourceRoot }) => existsSync(join(PROJECT_ROOT, sourceRoot, `${entryFile}.ts`)))
    .map(({ name, ...folders }) => [name, { type, ...folders, entryFile }]);
}

test('nest-cli.json lists every application and every area, and nothing else', () => {
  const { projects } = JSON.parse(readFileSync(join(PROJECT_ROOT, 'nest-cli.json'), 'utf8'));
  expect(projects).toEqual(
    Object.fromEntries([
      ...projectsIn('apps', 'application', '/src', 'main'),
      ...projectsIn('libs', 'library', '', 'index'),
    ]),
  );
});
