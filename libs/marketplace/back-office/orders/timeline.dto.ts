import { ApiProperty } from '@nestjs/swagger';
import { ACCOUNTS, type LedgerEntry, POSTING_KINDS } from '#libs/marketplace/ledger';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime } from '#libs/platform/http';
import { AlertView } from '../alerts/alert.dto.js';
import { ProviderEventView } from '../provider-events/provider-event.dto.js';

export class LedgerEntryView {
  @ApiChoice(ACCOUNTS) account!: string;
  @ApiId({ nullable: true }) seller_id!: string | null;
  @ApiText('DE', { nullable: true, description: 'Set for `tax_payable`.' }) tax_country!: string | null;
  @ApiInteger(1900, { nullable: true }) tax_rate_bps!: number | null;
  @ApiText('EUR') currency!: string;
  @ApiInteger(-1000, { description: 'Positive is a credit, negative a debit.' }) amount!: number;
}

export class PostingView {
  @ApiText('sale:3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3') reference!: string;
  @ApiChoice(POSTING_KINDS) kind!: string;
  @ApiProperty({ type: [LedgerEntryView] }) entries!: LedgerEntryView[];
  @ApiTime() created_at!: Date;
}

export class TimelineEventView {
  @ApiTime() at!: Date;
  @ApiText('refund.requested') action!: string;
  @ApiId({ nullable: true, description: 'Null for the system or a provider.' }) actor_id!: string | null;
  @ApiProperty({ type: 'object', additionalProperties: true, example: { amount: 1000, currency: 'EUR' } })
  details!: object;
}

export class TimelineView {
  @ApiId() order_id!: string;
  @ApiProperty({ type: [TimelineEventView] }) events!: TimelineEventView[];
  @ApiProperty({ type: [PostingView] }) postings!: PostingView[];
  @ApiProperty({ type: [ProviderEventView] }) provider_events!: ProviderEventView[];
  @ApiProperty({ type: [AlertView] }) alerts!: AlertView[];
}

export function toPostingViews(entries: LedgerEntry[]): PostingView[] {
  const postings = new Map<string, PostingView>();
  for (const { reference, kind, createdAt, account, sellerId, taxCountry, taxRateBps, currency, amount } of entries) {
    const posting = postings.get(reference) ?? { reference, kind, entries: [], created_at: createdAt };
    posting.entries.push({
      account,
      seller_id: sellerId,
      tax_country: taxCountry,
      tax_rate_bps: taxRateBps,
      currency,
      amount,
    });
    postings.set(reference, posting);
  }
  return [...postings.values()];
}
