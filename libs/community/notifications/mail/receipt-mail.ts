import { type IssuedDocument, isInvoice, toDocumentSummary } from '#libs/marketplace/documents';
import { formatMoney } from '#libs/marketplace/money';
import type { MailMessage } from '#libs/platform/mail';
import { oneLine } from '../notification-text.js';

/** A summary, with the document itself attached as it was issued. */
export function receiptMail(document: IssuedDocument): MailMessage {
  const { type, number, currency, total_amount: total, tax_amount: tax } = toDocumentSummary(document);
  const name = type === 'credit_note' ? 'credit note' : isInvoice(document.facts) ? 'invoice' : 'receipt';
  const money = (amount: number): string => formatMoney(amount, currency);
  return {
    subject: `Your ${name} ${number}`,
    paragraphs: [
      type === 'credit_note' ? 'This has been paid back to you:' : 'Thank you for your order. You have paid for:',
      ...document.facts.lines.map(({ title, amount }) => `“${oneLine(title)}”: ${money(amount)}`),
      `Total: ${money(total)}${tax > 0 ? `, of which ${money(tax)} is tax` : ''}.`,
      `Your ${name} ${number} is attached. It belongs to order ${document.orderId}.`,
    ],
    attachments: [{ filename: `${number}.html`, contentType: 'text/html; charset=utf-8', content: document.html }],
  };
}
