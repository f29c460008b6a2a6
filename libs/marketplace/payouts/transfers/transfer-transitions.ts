import { TransitionTable } from '#libs/marketplace/money';

export type TransferStatus = 'pending' | 'sent' | 'failed' | 'reversed';

export const transferTransitions = new TransitionTable<TransferStatus>('transfer', {
  pending: ['sent', 'failed', 'reversed'],
  sent: ['reversed'],
  failed: ['sent', 'reversed'],
  reversed: [],
});
