import type { Journal } from '../state/journal.js';
import { newId } from '../state/new-id.js';
import { Table } from '../state/table.js';
import type { Accounts } from './accounts.js';
import { noSuch, stripeError } from './errors.js';
import { type Form, type List, readMetadata, page, positiveInteger, required, unixTime } from './form.js';
import type { Platform } from './platform.js';

interface Movement {
  id: string;
  amount: number;
  currency: string;
  metadata: Record<string, string>;
  created: number;
}

export interface Transfer extends Movement {
  object: 'transfer';
  destination: string;
  transfer_group: string | null;
  amount_reversed: number;
  reversed: boolean;
}

export interface Reversal extends Movement {
  object: 'transfer_reversal';
  transfer: string;
}

/** Balances are unlimited. To simulate a shortfall, script a `balance_insufficient` fault. */
export class Transfers {
  readonly table: Table<Transfer>;
  readonly reversals: Table<Reversal>;

  constructor(
    journal: Journal,
    private readonly accounts: Accounts,
    private readonly platform: Platform,
  ) {
    this.table = new Table(journal, 'transfers', (transfer) => transfer.destination);
    this.reversals = new Table(journal, 'reversals', (reversal) => reversal.transfer);
  }

  create(form: Form): object {
    const amount = positiveInteger(form, 'amount');
    const currency = required(form, 'currency').toLowerCase();
    const account = this.accounts.getOrThrow(required(form, 'destination'), 400);
    if (account.capabilities.transfers !== 'active') {
      throw stripeError(400, 'insufficient_capabilities_for_transfer', 'The destination cannot receive transfers');
    }
    if (!this.platform.canTransferTo(account.country, account.tos_acceptance?.service_agreement)) {
      throw stripeError(400, 'transfers_not_allowed', `An account in ${account.country} needs the recipient agreement`);
    }
    const id = newId('tr');
    const transfer = this.table.put(id, {
      id,
      object: 'transfer',
      amount,
      currency,
      destination: account.id,
      transfer_group: form.transfer_group ?? null,
      amount_reversed: 0,
      reversed: false,
      metadata: readMetadata(form),
      created: unixTime(),
    });
    return this.toResponse(transfer);
  }

  list(form: Form): List<object> {
    const candidates = form.destination === undefined ? this.table.all() : this.table.findByParent(form.destination);
    const group = form.transfer_group;
    const found = page(
      candidates.filter((transfer) => group === undefined || transfer.transfer_group === group),
      form,
    );
    return { ...found, data: found.data.map((transfer) => this.toResponse(transfer)) };
  }

  /** The amount defaults to the whole transfer, not to what is left of it. */
  reverse(transferId: string, form: Form): Reversal {
    const transfer = this.getOrThrow(transferId);
    const amount = form.amount === undefined ? transfer.amount : positiveInteger(form, 'amount');
    const total = transfer.amount_reversed + amount;
    if (total > transfer.amount) throw stripeError(400, undefined, 'The amount is more than is left of the transfer');
    this.table.put(transferId, { ...transfer, amount_reversed: total, reversed: total === transfer.amount });
    const id = newId('trr');
    return this.reversals.put(id, {
      id,
      object: 'transfer_reversal',
      transfer: transferId,
      amount,
      currency: transfer.currency,
      metadata: readMetadata(form),
      created: unixTime(),
    });
  }

  listReversals(transferId: string, form: Form): List<Reversal> {
    return page(this.reversals.findByParent(this.getOrThrow(transferId).id), form);
  }

  relatedIds(id: string): unknown[] {
    const transfer = this.table.get(id);
    if (!transfer) return [id];
    return [
      id,
      transfer.transfer_group,
      ...Object.values(transfer.metadata),
      ...this.accounts.relatedIds(transfer.destination),
    ];
  }

  private getOrThrow(id: string): Transfer {
    const transfer = this.table.get(id);
    if (!transfer) throw noSuch('transfer', id);
    return transfer;
  }

  private toResponse(transfer: Transfer): object {
    return { ...transfer, reversals: this.listReversals(transfer.id, {}) };
  }
}
