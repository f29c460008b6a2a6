import { describe, expect, it } from '@jest/globals';
import { refundTransitions } from './refund-transitions.js';

describe('a refund', () => {
  it('is pending, succeeded or failed', () => {
    expect(refundTransitions.states).toEqual(['pending', 'succeeded', 'failed']);
  });

  it.each([
    ['pending', 'succeeded'],
    ['pending', 'failed'],
    ['failed', 'succeeded'],
  ] as const)('may go from %s to %s', (from, to) => {
    expect(() => refundTransitions.assert(from, to)).not.toThrow();
  });

  it.each(refundTransitions.states)('never goes from succeeded to %s, so it is booked once', (to) => {
    expect(() => refundTransitions.assert('succeeded', to)).toThrow(`A refund cannot go from succeeded to ${to}`);
  });

  it.each(refundTransitions.states)('never goes from %s to pending, where it would be sent again', (from) => {
    expect(refundTransitions.allows(from, 'pending')).toBe(false);
  });

  it('does not fail twice', () => {
    expect(refundTransitions.allows('failed', 'failed')).toBe(false);
  });
});
