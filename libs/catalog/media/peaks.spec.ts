import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { PeakMeter } from './peaks.js';

function measure(samples: Int16Array, chunkBytes: number) {
  const meter = new PeakMeter();
  const bytes = Buffer.from(samples.buffer);
  for (let at = 0; at < bytes.length; at += chunkBytes) meter.add(bytes.subarray(at, at + chunkBytes));
  return meter;
}

test('a click is at its place in the peaks, however long the audio is and wherever it is cut', () => {
  const cases = fc.record({
    length: fc.integer({ min: 4000, max: 20_000 }),
    place: fc.double({ min: 0, max: 0.999, noNaN: true }),
    chunkBytes: fc.integer({ min: 31, max: 15_000 }),
  });
  fc.assert(
    fc.property(cases, ({ length, place, chunkBytes }) => {
      const samples = new Int16Array(length);
      samples[Math.floor(place * length)] = -16_384;
      const meter = measure(samples, chunkBytes);
      const peaks = meter.result();
      expect(meter.samples).toBe(length);
      expect(peaks.length).toBeGreaterThanOrEqual(1000);
      expect(peaks.length).toBeLessThanOrEqual(2000);
      expect(peaks.filter(Boolean)).toEqual([0.5]);
      expect(Math.abs(peaks.indexOf(0.5) - place * peaks.length)).toBeLessThan(2);
    }),
    { seed: 1, numRuns: 25 },
  );
});
