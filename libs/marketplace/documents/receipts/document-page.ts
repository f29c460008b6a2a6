import { formatDecimal, formatMoney, sumOf } from '#libs/marketplace/money';
import { html, type Html, type HtmlValue, isolated, printablePage } from '#libs/platform/html';
import { factList, formatDay, isolatedLines, joinLines } from '../page-parts.js';
import { type DocumentFacts, type DocumentLine, isInvoice, type Money } from './document-facts.js';

export interface PageFacts {
  number: string;
  issuedAt: Date;
  orderId: string;
  facts: DocumentFacts;
  /** What the provider really took or returned, by the ledger. */
  moved: Money[];
}

const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });

function parties({ supplier, customer }: DocumentFacts): Html {
  const party = (heading: string, lines: HtmlValue[]) =>
    html`<section>
      <h2>${heading}</h2>
      <p>${joinLines(lines.filter(Boolean))}</p>
    </section>`;
  return html`<div class="columns">
    ${party('Supplier', [
      supplier && isolated(supplier.name),
      supplier?.address && isolatedLines(supplier.address),
      supplier?.vatNumber && html`VAT number ${isolated(supplier.vatNumber)}`,
    ])}
    ${party('Customer', [
      isolated(customer?.name ?? 'A deleted account'),
      customer?.address && isolatedLines(customer.address),
      customer?.country && COUNTRIES.of(customer.country),
    ])}
  </div>`;
}

function describeItem({ title, licenseType, amount, discountAmount }: DocumentLine, currency: string): HtmlValue {
  const [price, discount] = [formatMoney(amount + discountAmount, currency), formatMoney(discountAmount, currency)];
  return joinLines([
    isolated(title),
    html`<small>1 × digital audio, licence ${isolated(licenseType)}</small>`,
    ...(discountAmount > 0 ? [html`<small>${price}, less a discount of ${discount}</small>`] : []),
  ]);
}

function itemTable({ lines, currency }: DocumentFacts, showsTax: boolean): Html {
  const total = { amount: sumOf(lines, (line) => line.amount), taxAmount: sumOf(lines, (line) => line.taxAmount) };
  const cells = ({ amount, taxAmount }: typeof total, rate = '') => {
    const tax = [formatDecimal(amount - taxAmount, currency), rate, formatDecimal(taxAmount, currency)];
    return [...(showsTax ? tax : []), formatMoney(amount, currency)].map(
      (text) => html`<td class="number">${text}</td>`,
    );
  };
  const row = (line: DocumentLine) =>
    html`<tr>
      <td>${describeItem(line, currency)}</td>
      ${cells(line, `${(line.taxRateBps ?? 0) / 100}% ${line.taxCountry ?? ''}`)}
    </tr>`;
  const headings = showsTax ? ['Net', 'VAT rate', 'VAT', 'Amount'] : ['Amount'];
  return html`<table>
    <thead>
      <tr>
        <th>Item</th>
        ${headings.map((heading) => html`<th class="number">${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${lines.map(row)}
    </tbody>
    <tfoot>
      <tr>
        <td>Total</td>
        ${cells(total)}
      </tr>
    </tfoot>
  </table>`;
}

/** What moved differs from the total when an admin has accepted a mismatch, or money has gone back twice. */
function settlement(label: string, { facts: { lines, currency }, moved }: PageFacts, showsTax: boolean): Html {
  const total = formatMoney(
    sumOf(lines, (line) => line.amount),
    currency,
  );
  const really = moved.map((money) => formatMoney(money.amount, money.currency)).join(' and ');
  if (!really) return html`<p>No further money has moved: an earlier refund had returned this total.</p>`;
  return html`<p><strong>${label}: ${really}</strong></p>
    ${
      really !== total &&
      html`<p>This differs from the total of ${total}.${showsTax && ' The difference carries no VAT.'}</p>`
    }`;
}

function consentOf({ consent }: DocumentFacts): HtmlValue {
  if (!consent) return null;
  return html`<h2>Consent to immediate delivery</h2>
    <p>We confirm that on ${formatDay(consent.givenAt)} at ${consent.givenAt.slice(11, 19)} UTC you agreed to this:</p>
    <p dir="auto">${consent.wording}</p>`;
}

function page(
  kind: string,
  { number, issuedAt, orderId }: PageFacts,
  details: Record<string, string>,
  body: HtmlValue,
) {
  return printablePage(
    `${kind} ${number}`,
    html`<main>
      <h1>${kind}</h1>
      ${factList({ Number: number, 'Date of issue': formatDay(issuedAt), ...details, Order: orderId })} ${body}
      <p><small>Dates are in UTC.</small></p>
    </main>`,
  );
}

export function receiptPage(receipt: PageFacts): string {
  const { facts } = receipt;
  const showsTax = isInvoice(facts);
  return page(showsTax ? 'Invoice' : 'Receipt', receipt, { 'Date of supply and payment': formatDay(facts.date) }, [
    parties(facts),
    itemTable(facts, showsTax),
    settlement('Paid', receipt, showsTax),
    consentOf(facts),
  ]);
}

export function creditNotePage(note: PageFacts, receipt: Pick<PageFacts, 'number' | 'issuedAt' | 'facts'>): string {
  const showsTax = isInvoice(receipt.facts);
  const details = {
    'Date of refund': formatDay(note.facts.date),
    Corrects: `${showsTax ? 'Invoice' : 'Receipt'} ${receipt.number} of ${formatDay(receipt.issuedAt)}`,
  };
  return page('Credit note', note, details, [
    parties(receipt.facts),
    itemTable(note.facts, showsTax),
    settlement('Returned', note, showsTax),
  ]);
}
