import { Injectable, type OnModuleInit } from '@nestjs/common';
import { proportion } from '#libs/marketplace/money';
import {
  type BookedReversal,
  type OrderChange,
  OrderHooks,
  type OrderItem,
  OrderLockService,
} from '#libs/marketplace/orders';
import { Settings } from '#libs/platform/config';
import { DocumentDraftsRepository, type NewDraft } from './document-drafts.repository.js';
import type { DocumentLine, Supplier } from './document-facts.js';

function toLine(
  { title, licenseType, taxRateBps, taxCountry }: OrderItem,
  amount: number,
  taxAmount: number,
): DocumentLine {
  return { title, licenseType, amount, discountAmount: 0, taxAmount, taxRateBps, taxCountry };
}

function creditNote(currency: string, { id, subject, items }: Omit<BookedReversal, 'kind'>, date: Date): NewDraft {
  const lines = items.map(({ item, amount, taxAmount }) => toLine(item, amount, taxAmount));
  return {
    type: 'credit_note',
    refundId: id,
    subject,
    isLate: false,
    facts: { date: date.toISOString(), currency, lines },
  };
}

/** Freezes a document's facts in the transaction that moves the money. `DocumentIssuer` numbers it afterwards. */
@Injectable()
export class DocumentDraftsService implements OnModuleInit {
  private readonly supplier: Supplier;

  constructor(
    private readonly drafts: DocumentDraftsRepository,
    private readonly hooks: OrderHooks,
    private readonly orderLock: OrderLockService,
    settings: Settings,
  ) {
    this.supplier = {
      name: settings.OPERATOR_NAME ?? new URL(settings.PUBLIC_URL).host,
      address: settings.OPERATOR_ADDRESS ?? null,
      vatNumber: settings.OPERATOR_VAT_NUMBER ?? null,
    };
  }

  onModuleInit(): void {
    this.hooks.onPaid.push((change) => this.save(change, { isLate: false }));
    this.hooks.onReversed.push((change, reversal) => {
      if (reversal.kind !== 'refund') return;
      this.save(change, { isLate: true }, creditNote(change.order.currency, reversal, new Date()));
    });
  }

  /** Drafts what is missing because a release without documents booked the sale, or one of its refunds. */
  async catchUp(orderId: string): Promise<void> {
    await this.orderLock.run(orderId, async (change) => {
      const refunds = await this.drafts.findUndocumentedRefunds(change.tx, orderId);
      const notes = refunds.map(({ id, succeededAt, parts }) => {
        const items = change.items.flatMap((item) => {
          const amount = parts?.[item.id];
          return amount === undefined
            ? []
            : { item, amount, taxAmount: proportion(item.taxAmount, amount, item.unitAmount) };
        });
        return { ...creditNote(change.order.currency, { id, subject: id, items }, succeededAt), isLate: true };
      });
      this.save(change, { isLate: true }, ...notes);
    });
  }

  /** The receipt always goes along, in case there is none yet for a credit note to refer to. */
  private save({ order, items, writes }: OrderChange, { isLate }: { isLate: boolean }, ...notes: NewDraft[]): void {
    const { id, paidAt, totalAmount, currency, consentWording, consentedAt } = order;
    if (paidAt === null || totalAmount === 0) return;
    const facts = {
      date: paidAt.toISOString(),
      currency,
      lines: items.map((item) => ({
        ...toLine(item, item.unitAmount, item.taxAmount),
        discountAmount: item.discountAmount,
      })),
      supplier: this.supplier,
      consent:
        consentWording && consentedAt ? { wording: consentWording, givenAt: consentedAt.toISOString() } : undefined,
    };
    const receipt: NewDraft = { type: 'receipt', refundId: null, subject: id, isLate, facts };
    writes.push((tx) => this.drafts.insert(tx, order, [receipt, ...notes]));
  }
}
