import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** A file or folder in the storage to which no row refers, yet or any more. */
@Entity('stray_files')
@Index('stray_files_remove_after_idx', ['removeAfter'])
export class StrayFile {
  @PrimaryColumn('text')
  key!: string;

  @TimeColumn()
  removeAfter!: Date;

  /** Its removal has begun, so no row may come to refer to it. */
  @Column('boolean')
  isDoomed!: boolean;
}
