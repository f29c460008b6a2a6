/** One item of an order, or what a refund returned of it. */
export interface DocumentLine {
  title: string;
  licenseType: string;
  /** With the tax in it, and after the discount. */
  amount: number;
  discountAmount: number;
  taxAmount: number;
  /** Null for an item that was sold with tax off. */
  taxRateBps: number | null;
  taxCountry: string | null;
}

export interface Supplier {
  name: string;
  address: string | null;
  vatNumber: string | null;
}

export interface Customer {
  /** Null for an account that had been deleted. */
  name: string | null;
  address: string | null;
  country: string | null;
}

/** What the transaction of a sale or a refund stores. It is JSON, so times are ISO 8601 text. */
export interface DocumentFacts {
  /** When the money moved. */
  date: string;
  currency: string;
  lines: DocumentLine[];
  /** A credit note has none of these three, and shows the parties of its receipt. */
  supplier?: Supplier;
  customer?: Customer;
  consent?: { wording: string; givenAt: string };
}

export interface Money {
  amount: number;
  currency: string;
}

/** A receipt is an invoice when its order was made with tax on. */
export function isInvoice({ lines }: DocumentFacts): boolean {
  return lines.some(({ taxRateBps }) => taxRateBps !== null);
}
