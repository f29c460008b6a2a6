import { Column, Entity, ForeignKey, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '#libs/accounts/users';
import { TimeColumn } from '#libs/platform/database';

export const TRACK_ACTIONS = ['created', 'updated', 'version_added', 'deleted'] as const;

export type TrackAction = (typeof TRACK_ACTIONS)[number];

/** Keyed by the field's name in the API. */
export type FieldChanges = Record<string, { from: unknown; to: unknown }>;

@Entity('track_changes')
export class TrackChange {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  /** Counts from 1 for each track, under the track's lock. */
  @PrimaryColumn('integer') number!: number;
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @ManyToOne(() => User) @JoinColumn({ name: 'actor_id' }) actor?: Pick<
    User,
    'id' | 'username' | 'settings' | 'suspendedAt'
  > | null;
  @Column('text') action!: TrackAction;
  /** The audio version that was current after the change. */
  @Column('integer') version!: number;
  @Column('jsonb') changes!: FieldChanges;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
