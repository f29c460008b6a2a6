import type { Dispute, Payment, Refund } from '../hyperswitch/records.js';
import type { SandboxServices } from '../services.js';
import type { Account } from '../stripe/accounts.js';
import type { Reversal, Transfer } from '../stripe/transfers.js';

export interface Books {
  payments: Payment[];
  refunds: Refund[];
  disputes: Dispute[];
  accounts: Account[];
  transfers: Transfer[];
  reversals: Reversal[];
}

/** Returns all records of both providers, or only those related to one id or reference. */
export function readBooks({ hyperswitch, payments, accounts, transfers }: SandboxServices, about?: string): Books {
  const only = <Row>(rows: Row[], idsOf: (row: Row) => unknown[]): Row[] =>
    about === undefined ? rows : rows.filter((row) => idsOf(row).includes(about));
  return {
    payments: only(hyperswitch.payments.all(), (row) => payments.relatedIds(row.payment_id)),
    refunds: only(hyperswitch.refunds.all(), (row) => [row.refund_id, ...payments.relatedIds(row.payment_id)]),
    disputes: only(hyperswitch.disputes.all(), (row) => [row.dispute_id, ...payments.relatedIds(row.payment_id)]),
    accounts: only(accounts.table.all(), (row) => accounts.relatedIds(row.id)),
    transfers: only(transfers.table.all(), (row) => transfers.relatedIds(row.id)),
    reversals: only(transfers.reversals.all(), (row) => [row.id, ...transfers.relatedIds(row.transfer)]),
  };
}
