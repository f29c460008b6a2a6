import { expect, it } from '@jest/globals';
import { type TransferStatus, transferTransitions } from './transfer-transitions.js';

const targetsOf = (from: TransferStatus) =>
  transferTransitions.states.filter((to) => transferTransitions.allows(from, to));

it('lets a pending transfer be sent, fail, or be reversed before it is sent', () => {
  expect(targetsOf('pending')).toEqual(['sent', 'failed', 'reversed']);
});

it('lets a failed transfer be sent by a retry, or reversed', () => {
  expect(targetsOf('failed')).toEqual(['sent', 'reversed']);
});

it('never makes a sent transfer payable again', () => {
  expect(targetsOf('sent')).toEqual(['reversed']);
  expect(() => transferTransitions.assert('sent', 'failed')).toThrow('cannot go from sent to failed');
});

it('treats reversed as final', () => {
  expect(targetsOf('reversed')).toEqual([]);
});
