import { describe, expect, it } from '@jest/globals';
import { disputeTransitions } from './dispute-transitions.js';

describe('a dispute', () => {
  it('is open, won or lost', () => {
    expect(disputeTransitions.states).toEqual(['open', 'won', 'lost']);
  });

  it.each([
    ['open', 'won'],
    ['open', 'lost'],
    ['won', 'open'],
    ['won', 'lost'],
    ['lost', 'won'],
  ] as const)('may go from %s to %s', (from, to) => {
    expect(() => disputeTransitions.assert(from, to)).not.toThrow();
  });

  it.each(['open', 'lost'] as const)('never goes from lost to %s, so a loss is booked once', (to) => {
    expect(() => disputeTransitions.assert('lost', to)).toThrow(`A dispute cannot go from lost to ${to}`);
  });

  it.each(disputeTransitions.states)('does not enter %s twice in a row', (status) => {
    expect(disputeTransitions.allows(status, status)).toBe(false);
  });
});
