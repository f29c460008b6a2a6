import { formatMoney } from '#libs/marketplace/money';
import type { Schemas } from '../../../../client/index.js';

/** A file's tags are printed, and must not send control codes to the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Prints the demo's numbered steps. */
export class StepPrinter {
  private steps = 0;
  private readonly shownPostings = new Set<string>();

  step(title: string, route: string): void {
    console.log(`\n${String(++this.steps).padStart(2)}. ${title.padEnd(34)}${route}`);
  }

  line(text: string): void {
    console.log(`    ${printable(text)}`);
  }

  /** Prints the postings that have not been printed yet. */
  postings(postings: Schemas['PostingView'][], nameOf: (sellerId: string | null) => string | undefined): void {
    for (const { reference, kind, entries } of postings) {
      if (this.shownPostings.has(reference)) continue;
      this.shownPostings.add(reference);
      this.line(`Ledger, ${kind}:`);
      for (const { account, seller_id: sellerId, amount, currency } of entries) {
        const side = amount < 0 ? 'debit ' : 'credit';
        const sum = formatMoney(Math.abs(amount), currency).padStart(12);
        this.line(`  ${side}  ${account.padEnd(20)}${sum}  ${nameOf(sellerId) ?? ''}`.trimEnd());
      }
    }
  }
}
