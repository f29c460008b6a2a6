import { heldOf } from './arithmetic.js';
import type { Compare } from './audit-order.js';
import { type OrderFile, type Snapshot, sum } from './snapshot.js';

const totalOf = (documents: any[], field: string) =>
  sum(documents, ({ facts }) => sum<any>(facts.lines, (line) => line[field]));

/** For a paid order. A refund has a second credit note only when a reversed chargeback has given it items to take. */
export function auditDocuments({ order, items, refunds, disputes, documents }: OrderFile, compare: Compare) {
  if (order.total_amount === 0) return compare('documents of a free order', documents.length, 0);
  const receipts = documents.filter(({ type }) => type === 'receipt');
  const notes = documents.filter(({ type }) => type === 'credit_note');
  compare('receipts', receipts.length, 1);
  compare('total of the receipt', totalOf(receipts, 'amount'), order.total_amount);
  compare('tax on the receipt', totalOf(receipts, 'taxAmount'), order.tax_amount);
  const reversals = sum(disputes, (dispute) => dispute.reversals);
  for (const { id, status } of refunds) {
    const count = notes.filter((note) => note.refund_id === id).length;
    const allowed = status === 'succeeded' ? Math.max(1, Math.min(count, 1 + reversals)) : 0;
    compare(`credit notes of refund ${id}`, count, allowed);
  }
  compare('total of the credit notes', totalOf(notes, 'amount'), order.refunded_amount);
  // A chargeback has no document, and moves the rounding of the refunds that follow it.
  if (reversals > 0 || order.charged_back_amount > 0) return;
  const taxReturned = sum(items, (item) => item.tax_amount - heldOf(item, item.refunded_amount).tax);
  compare('tax on the credit notes', totalOf(notes, 'taxAmount'), taxReturned);
}

export function auditNumbers({ files }: Snapshot, compare: Compare) {
  const documents = files.flatMap((file) => file.documents);
  for (const type of ['receipt', 'credit_note']) {
    const numbers = documents.filter((each) => each.type === type).map(({ number }) => number);
    const misplaced = numbers.toSorted((a, b) => a - b).filter((number, index) => number !== index + 1);
    compare(`${type} numbers out of sequence`, misplaced.length, 0);
  }
}
