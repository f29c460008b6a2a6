import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const TRACK_ACTIONS = ['created', 'updated', 'version_added', 'deleted'] as const;

export type TrackAction = (typeof TRACK_ACTIONS)[number];

/** By the field's name on the wire. */
export type FieldChanges = Record<string, { from: unknown; to: unknown }>;

@Entity('track_changes')
export class TrackChange {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  /** Counts from 1 for each track, under the track's lock. */
  @PrimaryColumn('integer') number!: number;
  @Column('uuid', { nullable: true }) @ForeignKey('users') actorId!: string | null;
  @Column('text') action!: TrackAction;
  /** The audio version that was current after the change. */
  @Column('integer') version!: number;
  @Column('jsonb') changes!: FieldChanges;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
