import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { PROJECT_ROOT } from '../../harness/child.js';
import { breakingChanges } from './breaking-changes.js';
import { RELEASES } from './releases.js';

const documentIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'openapi.json'), 'utf8'));

// test/cli/generated.e2e-spec.ts checks that openapi.json is what the code publishes.
test.each(RELEASES)('openapi.json breaks no program written against $version', ({ folder }) => {
  expect(breakingChanges(documentIn(folder), documentIn(PROJECT_ROOT))).toEqual([]);
});

test.each(RELEASES)('a field that becomes nullable in the document of $version is noticed', ({ folder }) => {
  const changed = documentIn(folder);
  changed.components.schemas.OrderView.properties.total_amount.nullable = true;
  expect(breakingChanges(documentIn(folder), changed)).toContain(
    'GET /api/v1/marketplace/orders/{id}: response 200.order.total_amount became nullable',
  );
});
