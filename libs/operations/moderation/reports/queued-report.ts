import type { AbuseReport } from './abuse-report.entity.js';

/** A report with what an admin needs to decide it. */
export type QueuedReport = AbuseReport & {
  reporterUsername: string | null;
  reporterDismissedReports: number;
  ownerUsername: string;
  ownerSuspendedAt: Date | null;
  ownerUpheldReports: number;
  openReports: number;
  uploadedAt: Date | null;
  takedownReason: string | null;
  matchOwnerId: string | null;
  matchTitle: string | null;
  matchUploadedAt: Date | null;
};
