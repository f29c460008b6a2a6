import { ApiProperty } from '@nestjs/swagger';
import {
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  BooleanField,
  EnumField,
  PageQuery,
  StringField,
  UuidField,
} from '#libs/platform/http';
import { AbuseReportView, toAbuseReportView } from './abuse-report.dto.js';
import {
  CATEGORIES,
  type Category,
  type Outcome,
  OUTCOMES,
  REPORT_STATUSES,
  type ReportStatus,
  SUBJECT_TYPES,
  type SubjectType,
} from './abuse-report.entity.js';
import type { QueuedReport } from './queued-report.js';

const OPTIONAL = { optional: true };
const NULLABLE = { nullable: true };
const EXAMPLE_REASON = 'The reporter has shown no claim to it.';

export class ReportQueueQuery extends PageQuery {
  @EnumField(REPORT_STATUSES, { optional: true, description: 'Unless given, `open`.' }) status?: ReportStatus;
  @EnumField(CATEGORIES, OPTIONAL) category?: Category;
  @EnumField(SUBJECT_TYPES, OPTIONAL) subject_type?: SubjectType;
  @UuidField(OPTIONAL) subject_id?: string;
  @UuidField(OPTIONAL) owner_id?: string;
  @UuidField(OPTIONAL) reporter_id?: string;
}

export class ResolveReportInput {
  @EnumField(OUTCOMES, { description: 'Upholding an appeal lifts the takedown. Nothing else acts on the subject.' })
  outcome!: Outcome;

  @StringField({
    maxLength: 1000,
    example: EXAMPLE_REASON,
    description: 'The audit trail keeps it. For an appeal, the owner reads it.',
  })
  reason!: string;

  @BooleanField({ optional: true, example: false, description: 'Also resolves the other open reports of the subject.' })
  all_of_subject?: boolean;
}

export class ReportedSubjectView {
  @ApiText('Harbour Lights', { nullable: true, description: 'Its text when it was reported.' }) excerpt!: string | null;
  @ApiId() owner_id!: string;
  @ApiText('night-ferry') owner_username!: string;
  @ApiTime(NULLABLE) owner_suspended_at!: Date | null;
  @ApiInteger(0, { description: 'Upheld reports of anything by this owner.' }) owner_upheld_reports!: number;
  @ApiInteger(1) open_reports!: number;
  @ApiTime({ nullable: true, description: 'For a track.' }) uploaded_at!: Date | null;
  @ApiText('The rights holder has objected.', { nullable: true, description: 'While a track is taken down.' })
  takedown_reason!: string | null;
}

export class MatchingTrackView {
  @ApiId() id!: string;
  @ApiId() owner_id!: string;
  @ApiText('Harbour Lights') title!: string;
  @ApiTime() uploaded_at!: Date;
}

export class QueuedReportView extends AbuseReportView {
  @ApiId({ nullable: true, description: "Null for Veza's own reports, and for a deleted account's." })
  reporter_id!: string | null;
  @ApiText('harbour-master', NULLABLE) reporter_username!: string | null;
  @ApiInteger(0) reporter_dismissed_reports!: number;
  @ApiProperty({ type: ReportedSubjectView }) subject!: ReportedSubjectView;
  @ApiProperty({ type: MatchingTrackView, nullable: true, description: 'For `duplicate_audio`.' })
  matching_track!: MatchingTrackView | null;
  @ApiId(NULLABLE) resolved_by!: string | null;
  @ApiText(EXAMPLE_REASON, NULLABLE) resolution_reason!: string | null;
}

export interface ReportQueuePage {
  abuse_reports: QueuedReportView[];
  next_cursor: string | null;
}

function toMatchingTrackView(report: QueuedReport): MatchingTrackView | null {
  const { matchingTrackId: id, matchOwnerId, matchTitle, matchUploadedAt } = report;
  if (id === null || matchOwnerId === null || matchTitle === null || matchUploadedAt === null) return null;
  return { id, owner_id: matchOwnerId, title: matchTitle, uploaded_at: matchUploadedAt };
}

export function toQueuedReportView(report: QueuedReport): QueuedReportView {
  return Object.assign(toAbuseReportView(report), {
    reporter_id: report.reporterId,
    reporter_username: report.reporterUsername,
    reporter_dismissed_reports: report.reporterDismissedReports,
    subject: {
      excerpt: report.excerpt,
      owner_id: report.subjectOwnerId,
      owner_username: report.ownerUsername,
      owner_suspended_at: report.ownerSuspendedAt,
      owner_upheld_reports: report.ownerUpheldReports,
      open_reports: report.openReports,
      uploaded_at: report.uploadedAt,
      takedown_reason: report.takedownReason,
    },
    matching_track: toMatchingTrackView(report),
    resolved_by: report.resolvedBy,
    resolution_reason: report.resolutionReason,
  });
}
