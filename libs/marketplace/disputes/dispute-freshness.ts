import type { ProviderDispute } from '#libs/marketplace/providers';
import type { Dispute } from './dispute.entity.js';

/** Where a report came from: a webhook, a replayed webhook, or a read of the provider that started at this time. */
export type ReportSource = 'event' | 'replay' | Date;

const STAGES = ['pre_dispute', 'dispute', 'pre_arbitration', 'arbitration', 'dispute_reversal'];

/** Positive when the report is of a later stage than ours. */
function stagesAhead(ours: Dispute, report: ProviderDispute): number {
  const [from, to] = [STAGES.indexOf(ours.stage ?? ''), STAGES.indexOf(report.stage ?? '')];
  return from < 0 || to < 0 ? 0 : to - from;
}

/** Whether a report that differs from our status is newer than what we know. Webhooks carry no sequence number. */
export function isNewer(ours: Dispute, report: ProviderDispute, source: ReportSource): boolean {
  const ahead = stagesAhead(ours, report);
  if (ahead !== 0) return ahead > 0;
  // After a reversal, a report of a loss may be of the one that was reversed. Only a later read tells.
  if (report.status === 'lost' && ours.reversals === 0) return true;
  if (source instanceof Date) return [ours.openedAt, ours.wonAt, ours.lostAt].every((time) => !time || time < source);
  if (ours.status === 'lost' || report.status === 'lost') return false;
  if (ours.wonAt === null) return true;
  if (source === 'replay') return false;
  // The first `dispute_opened` can arrive after its own win, so only a second one means a reopening.
  return report.status === 'won' || (report.providerStatus === 'dispute_opened' && ours.openedAt !== null);
}
