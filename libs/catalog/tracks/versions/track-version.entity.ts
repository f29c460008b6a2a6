import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const TRACK_STATUSES = ['processing', 'ready', 'failed'] as const;
export const SCAN_STATUSES = ['clean', 'unscanned'] as const;

export type TrackStatus = (typeof TRACK_STATUSES)[number];
export type ScanStatus = (typeof SCAN_STATUSES)[number];

export interface StoredFile {
  key: string;
  size: number;
  contentType: string;
}

export type DerivedFiles = Partial<Record<'rendition' | 'preview' | 'waveform' | 'cover', StoredFile>>;

/** One uploaded file. Never removed, because a licence names the version that was bought. */
@Entity('track_versions')
@Check('track_versions_scan_status_check', `scan_status IN ('clean', 'unscanned')`)
@Check('track_versions_status_check', `status IN ('processing', 'ready', 'failed')`)
@Check('track_versions_stream_status_check', `stream_status IN ('processing', 'ready', 'failed')`)
@Index('track_versions_number_idx', ['trackId', 'number'], { unique: true })
@Index('track_versions_sha256_idx', ['sha256'])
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
  @Column('jsonb', { default: {} }) derivedFiles!: DerivedFiles;
  /** The picture made from its tags. While this is null, a `cover` in `derivedFiles` still has its metadata. */
  @Column('uuid', { nullable: true }) tagCoverId!: string | null;
  /** This and the next two are what the separate stream server last reported. */
  @Column('text', { nullable: true }) streamStatus!: TrackStatus | null;
  @Column('text', { nullable: true }) streamManifestUrl!: string | null;
  @Column('text', { nullable: true }) streamError!: string | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
