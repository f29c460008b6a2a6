import { ApiChoice, ApiId, ApiText, ApiTime, EnumField, StringField, UuidField } from '#libs/platform/http';
import {
  type AbuseReport,
  CATEGORIES,
  type Category,
  type Outcome,
  OUTCOMES,
  REPORT_STATUSES,
  type ReportStatus,
  SUBJECT_TYPES,
  type SubjectType,
  USER_CATEGORIES,
} from './abuse-report.entity.js';

const EXAMPLE_DETAILS = 'This is my recording, released in May.';

export class AbuseReportInput {
  @EnumField(SUBJECT_TYPES) subject_type!: SubjectType;
  @UuidField() subject_id!: string;

  @EnumField(USER_CATEGORIES, { description: "An owner's report of their taken-down track is always an `appeal`." })
  category!: Category;

  @StringField({
    minLength: 0,
    maxLength: 5000,
    example: EXAMPLE_DETAILS,
    optional: true,
    description: 'For admins only.',
  })
  details?: string;

  @StringField({
    maxLength: 100,
    example: 'token',
    optional: true,
    description: 'The token of the share link by which you see a private track.',
  })
  share?: string;
}

export class AbuseReportView {
  @ApiId() id!: string;
  @ApiChoice(SUBJECT_TYPES) subject_type!: SubjectType;
  @ApiId() subject_id!: string;
  @ApiChoice(CATEGORIES) category!: Category;
  @ApiText(EXAMPLE_DETAILS, { nullable: true }) details!: string | null;
  @ApiChoice(REPORT_STATUSES) status!: ReportStatus;
  @ApiChoice(OUTCOMES, { nullable: true }) outcome!: Outcome | null;
  @ApiTime({ nullable: true }) resolved_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export function toAbuseReportView(report: AbuseReport): AbuseReportView {
  return {
    id: report.id,
    subject_type: report.subjectType,
    subject_id: report.subjectId,
    category: report.category,
    details: report.details,
    status: report.status,
    outcome: report.outcome,
    resolved_at: report.resolvedAt,
    created_at: report.createdAt,
  };
}
