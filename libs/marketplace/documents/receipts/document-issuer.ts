import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Database } from '#libs/platform/database';
import { EventPublisher } from '#libs/platform/events';
import { Sweeper } from '#libs/platform/jobs';
import { formatNumber } from './document-number.js';
import { DocumentNumbersRepository, type Draft, type Numbering } from './document-numbers.repository.js';
import { creditNotePage, receiptPage } from './document-page.js';
import { toDocumentSummary } from './document.dto.js';
import type { IssuedDocument } from './documents.repository.js';

const BATCH_SIZE = 100;
const POLL_INTERVAL = 1000;

function numberAndRender(drafts: Draft[], { now: issuedAt, last }: Numbering): IssuedDocument[] {
  const newReceipts = new Map<string, number>();
  return drafts.map((draft) => {
    const { type, orderId, facts } = draft;
    const number = ++last[type];
    const page = { number: formatNumber({ type, number }), issuedAt, orderId, facts, moved: draft.moved ?? [] };
    if (type === 'receipt') {
      newReceipts.set(orderId, number);
      return { ...draft, number, issuedAt, html: receiptPage(page) };
    }
    const receiptNumber = draft.receiptNumber ?? newReceipts.get(orderId);
    if (receiptNumber === undefined) throw new Error(`Credit note ${draft.id} comes before its receipt`);
    const html = creditNotePage(page, {
      number: formatNumber({ type: 'receipt', number: receiptNumber }),
      issuedAt: draft.receiptIssuedAt ?? issuedAt,
      facts: draft.receiptFacts,
    });
    return { ...draft, number, issuedAt, html };
  });
}

/** Numbers drafts. A number is the highest stored plus one, and commits with its page, so a crash leaves no gap. */
@Injectable()
export class DocumentIssuer implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly numbers: DocumentNumbersRepository,
    private readonly events: EventPublisher,
    private readonly sweeper: Sweeper,
  ) {}

  onModuleInit(): void {
    this.sweeper.every(
      POLL_INTERVAL,
      'issue-documents',
      async () => (await this.numbers.hasDrafts()) && this.issueBatch(),
    );
  }

  /** For a reader who comes before the sweep. */
  async issueForOrder(orderId: string): Promise<void> {
    while (await this.issueBatch(orderId));
  }

  /** Resolves to true when more may be waiting. */
  private issueBatch(orderId?: string): Promise<boolean> {
    return this.database.transaction(async (tx) => {
      const numbering = await this.numbers.lock(tx);
      const issued = numberAndRender(await this.numbers.findDrafts(tx, BATCH_SIZE, orderId), numbering);
      if (issued.length === 0) return false;
      const events = issued.map((document) => ({
        type: 'document.issued' as const,
        data: toDocumentSummary(document),
        audience: [document.buyerId],
      }));
      await Promise.all([this.numbers.markIssued(tx, numbering.now, issued), this.events.publish(tx, ...events)]);
      return issued.length === BATCH_SIZE;
    });
  }
}
