import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { InMemoryCounter } from './in-memory-counter.js';

test('the counts are those of a fixed window per key, however the generations turn', () => {
  const hits = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat(130)), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(hits, (sequence) => {
      const counts = new InMemoryCounter(100);
      const model = new Map<string, { hits: number; endsAt: number }>();
      let now = 0;
      for (const [key, wait] of sequence) {
        now += wait;
        if ((model.get(key)?.endsAt ?? 0) <= now) model.set(key, { hits: 0, endsAt: now + 100 });
        model.get(key)!.hits++;
        expect(counts.hit(key, now)).toEqual(model.get(key));
      }
    }),
    { seed: 4 },
  );
});

test('a flood of keys pushes out idle counts and keeps busy ones', () => {
  const counts = new InMemoryCounter(1000, 10);
  counts.hit('idle', 1);
  for (let key = 0; key < 100; key++) {
    counts.hit('busy', 1);
    counts.hit(String(key), 1);
  }
  expect(counts.hit('busy', 1).hits).toBe(101);
  expect(counts.hit('idle', 1).hits).toBe(1);
});
