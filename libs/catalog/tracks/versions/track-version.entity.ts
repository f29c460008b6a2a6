import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { DerivedFiles } from './derived-files.js';

export const TRACK_STATUSES = ['processing', 'ready', 'failed'] as const;
export const SCAN_STATUSES = ['clean', 'unscanned'] as const;

export type TrackStatus = (typeof TRACK_STATUSES)[number];
export type ScanStatus = (typeof SCAN_STATUSES)[number];

/** One uploaded file. Never removed, because a licence names the version that was bought. */
@Entity('track_versions')
@Check('track_versions_scan_status_check', `scan_status IN ('clean', 'unscanned')`)
@Check('track_versions_status_check', `status IN ('processing', 'ready', 'failed')`)
@Check('track_versions_stream_status_check', `stream_status IN ('processing', 'ready', 'failed')`)
@Index('track_versions_refresh_idx', ['refreshAt'], { where: `refresh_at IS NOT NULL AND status = 'ready'` })
@Index('track_versions_refresh_failed_idx', ['id'], { where: 'refresh_error IS NOT NULL' })
@Index('track_versions_number_idx', ['trackId', 'number'], { unique: true })
@Index('track_versions_sha256_idx', ['sha256'])
@Index('track_versions_editor_idx', ['uploadedBy'], { where: 'number > 1' })
export class TrackVersion {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('tracks') trackId!: string;
  @Column('integer') number!: number;
  @Column('uuid') @ForeignKey('users') uploadedBy!: string;
  @Column('text') storageKey!: string;
  @Column('text') sha256!: string;
  @Column('bigint') sizeBytes!: number;
  @Column('text') originalFilename!: string;
  @Column('text') contentType!: string;
  @Column('text', { nullable: true }) codec!: string | null;
  @Column('double precision', { nullable: true }) durationSeconds!: number | null;
  @Column('integer', { nullable: true }) sampleRate!: number | null;
  @Column('integer', { nullable: true }) channels!: number | null;
  @Column('text') scanStatus!: ScanStatus;
  @Column('text', { default: 'processing' }) status!: TrackStatus;
  @Column('text', { nullable: true }) failureReason!: string | null;
  @Column('double precision', { nullable: true }) loudnessLufs!: number | null;
  @Column('double precision', { nullable: true }) truePeakDbtp!: number | null;
  /** By how much the renditions are turned down, so that they do not clip. Null until this release has made them. */
  @Column('double precision', { nullable: true }) streamGainDb!: number | null;
  @Column('jsonb', { default: {} }) derivedFiles!: DerivedFiles;
  /** The picture made from its tags. While this is null, a `cover` in `derivedFiles` still has its metadata. */
  @Column('uuid', { nullable: true }) tagCoverId!: string | null;
  /** When a worker should next check that the derived files are complete and current. Null once they are. */
  @TimeColumn({ nullable: true, defaultNow: true }) refreshAt!: Date | null;
  @Column('integer', { default: 0 }) refreshAttempts!: number;
  /** Why that was given up. */
  @Column('text', { nullable: true }) refreshError!: string | null;
  /** This and the next two are what the separate stream server last reported. */
  @Column('text', { nullable: true }) streamStatus!: TrackStatus | null;
  @Column('text', { nullable: true }) streamManifestUrl!: string | null;
  @Column('text', { nullable: true }) streamError!: string | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
