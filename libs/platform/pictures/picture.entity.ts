import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { PictureSize } from './picture-limits.js';

/** A cover or an avatar, stored in every size. Its files never change: a new picture gets a new id. */
@Entity('pictures')
@Index('pictures_owner_idx', ['ownerId'])
@Index('pictures_path_idx', ['path'])
@Index('pictures_removal_idx', ['removeAfter'], { where: 'remove_after IS NOT NULL' })
export class Picture {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') ownerId!: string;
  /** The route that serves it, such as `/tracks/<id>/cover`. */
  @Column('text') path!: string;
  @Column('text') contentType!: string;
  @Column('jsonb') bytesBySize!: Record<PictureSize, number>;
  /** Null while it is in use. Set while its files are being stored, and once it is replaced or deleted. */
  @TimeColumn({ nullable: true }) removeAfter!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}

export type PictureSubject = Pick<Picture, 'ownerId' | 'path'>;
