import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const SUBJECT_TYPES = ['track', 'comment', 'playlist', 'user'] as const;
export const USER_CATEGORIES = [
  'copyright',
  'spam',
  'harassment',
  'impersonation',
  'fraud',
  'illegal',
  'other',
  'appeal',
] as const;
/** Only Veza itself reports `duplicate_audio`. */
export const CATEGORIES = [...USER_CATEGORIES, 'duplicate_audio'] as const;
export const REPORT_STATUSES = ['open', 'resolved'] as const;
export const OUTCOMES = ['dismissed', 'upheld'] as const;

export type SubjectType = (typeof SUBJECT_TYPES)[number];
export type Category = (typeof CATEGORIES)[number];
export type ReportStatus = (typeof REPORT_STATUSES)[number];
export type Outcome = (typeof OUTCOMES)[number];

@Entity('abuse_reports')
@Check('abuse_reports_status_check', `status IN ('open', 'resolved')`)
@Index('abuse_reports_queue_idx', ['status', 'createdAt', 'id'])
@Index('abuse_reports_reporter_idx', ['reporterId', 'createdAt'])
@Index('abuse_reports_owner_idx', ['subjectOwnerId'])
@Index('abuse_reports_subject_idx', ['subjectId', 'status'])
@Index('abuse_reports_match_idx', ['subjectId', 'matchingTrackId'], {
  unique: true,
  where: 'matching_track_id IS NOT NULL',
})
export class AbuseReport {
  @PrimaryColumn('uuid') id!: string;
  /** Null when Veza made the report, or the reporter's account is deleted. */
  @Column('uuid', { nullable: true }) @ForeignKey('users') reporterId!: string | null;
  @Column('text') subjectType!: SubjectType;
  @Column('uuid') subjectId!: string;
  @Column('uuid') @ForeignKey('users') subjectOwnerId!: string;
  /** The subject's text when it was reported, since its owner can edit or delete it. */
  @Column('text', { nullable: true }) excerpt!: string | null;
  @Column('text') category!: Category;
  @Column('text', { nullable: true }) details!: string | null;
  /** For `duplicate_audio`, the track with the same bytes. */
  @Column('uuid', { nullable: true }) matchingTrackId!: string | null;
  @Column('text', { default: 'open' }) status!: ReportStatus;
  @Column('text', { nullable: true }) outcome!: Outcome | null;
  @Column('text', { nullable: true }) resolutionReason!: string | null;
  @Column('uuid', { nullable: true }) resolvedBy!: string | null;
  @TimeColumn({ nullable: true }) resolvedAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
