import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';

/** A stored byte range of a resumable upload. */
@Entity('resumable_upload_parts')
export class UploadPart {
  @PrimaryColumn('uuid')
  @ForeignKey('resumable_uploads', { onDelete: 'CASCADE' })
  uploadId!: string;

  @PrimaryColumn('bigint')
  position!: number;

  @Column('integer')
  sizeBytes!: number;

  @Column('text')
  storageKey!: string;
}
