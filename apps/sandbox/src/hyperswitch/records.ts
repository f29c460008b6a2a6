import type { RefundState } from '../faults/fault.js';
import type { Journal } from '../state/journal.js';
import { Table } from '../state/table.js';

export interface Payment {
  payment_id: string;
  status: string;
  amount: number;
  amount_received: number | null;
  currency: string;
  client_secret: string;
  description: string | null;
  return_url: string | null;
  metadata: Record<string, unknown> | null;
  payment_link_id: string | null;
  attempt_count: number;
  error_code: string | null;
  error_message: string | null;
  created: string;
  expires_on: string;
  /** Set once it is paid. */
  payment_method_data?: { card: { card_issuing_country: string | null } };
  /** Cancelled here while the processor still waits for the buyer. Responses and webhooks never include it. */
  is_open_at_processor?: boolean;
}

export interface Refund {
  refund_id: string;
  payment_id: string;
  amount: number;
  currency: string;
  status: RefundState['status'];
  reason: string | null;
  metadata: Record<string, unknown> | null;
  error_code: string | null;
  error_message: string | null;
  created_at: string;
  updated_at: string;
  /** What really happened, for tests. Provider responses and webhooks never include it. */
  truth: { money_moved: boolean; from_dashboard: boolean; settles_as?: RefundState };
}

export interface Dispute {
  dispute_id: string;
  payment_id: string;
  attempt_id: string;
  /** Minor units in a string, as Hyperswitch sends them. */
  amount: string;
  currency: string;
  dispute_stage: string;
  dispute_status: string;
  connector: string;
  connector_status: string;
  connector_dispute_id: string;
  connector_reason: string;
  challenge_required_by: string;
  created_at: string;
}

export const CONNECTOR = 'sandbox';

export class HyperswitchRecords {
  readonly payments: Table<Payment>;
  readonly refunds: Table<Refund>;
  readonly disputes: Table<Dispute>;

  constructor(journal: Journal) {
    this.payments = new Table(journal, 'payments');
    this.refunds = new Table(journal, 'refunds', (refund) => refund.payment_id);
    this.disputes = new Table(journal, 'disputes', (dispute) => dispute.payment_id);
  }
}

export function toRefundResponse(refund: Refund): object {
  return { ...refund, truth: undefined, connector: CONNECTOR };
}
