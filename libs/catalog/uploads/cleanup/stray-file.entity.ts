import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** A file or folder in the storage that no row refers to: it is still being stored, or waits to be removed. */
@Entity('stray_files')
@Index('stray_files_remove_after_idx', ['removeAfter'])
export class StrayFile {
  @PrimaryColumn('text')
  key!: string;

  @TimeColumn()
  removeAfter!: Date;

  /** Its removal has begun, so it can no longer be kept. */
  @Column('boolean')
  isDoomed!: boolean;
}
