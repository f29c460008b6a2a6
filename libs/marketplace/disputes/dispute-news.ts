import type { ProviderDispute } from '#libs/marketplace/providers';
import type { Dispute } from './dispute.entity.js';

/** A webhook, a webhook that has come before, or the provider's own record with the time that it was asked for. */
export type Source = 'event' | 'replay' | Date;

const STAGES = ['pre_dispute', 'dispute', 'pre_arbitration', 'arbitration', 'dispute_reversal'];

/** Above zero when the news is of a later stage than ours. */
function stagesAhead(ours: Dispute, news: ProviderDispute): number {
  const [from, to] = [STAGES.indexOf(ours.stage ?? ''), STAGES.indexOf(news.stage ?? '')];
  return from < 0 || to < 0 ? 0 : to - from;
}

/** Whether news that differs from our status is newer than what we know. Events carry no order of their own. */
export function isNewer(ours: Dispute, news: ProviderDispute, source: Source): boolean {
  const ahead = stagesAhead(ours, news);
  if (ahead !== 0) return ahead > 0;
  if (news.status === 'lost') return true;
  if (source instanceof Date) return [ours.openedAt, ours.wonAt, ours.lostAt].every((time) => !time || time < source);
  if (ours.status === 'lost') return false;
  if (ours.wonAt === null) return true;
  if (source === 'replay') return false;
  // The first opening can come after the win that it led to; only a second one is a reopening.
  return news.status === 'won' || (news.providerStatus === 'dispute_opened' && ours.openedAt !== null);
}
