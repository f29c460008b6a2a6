import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const TRACK_ROLES = ['editor', 'viewer'] as const;

export type TrackRole = (typeof TRACK_ROLES)[number];

/** An invitation, which gives no right until `acceptedAt` is set. */
@Entity('track_collaborators')
@Check('track_collaborators_role_check', `role IN ('editor', 'viewer')`)
@Index('track_collaborators_user_idx', ['userId', 'invitedAt', 'trackId'])
export class TrackCollaborator {
  @PrimaryColumn('uuid') @ForeignKey('tracks') trackId!: string;
  @PrimaryColumn('uuid') @ForeignKey('users') userId!: string;
  @Column('text') role!: TrackRole;
  /** What they did, such as "Vocals". */
  @Column('text', { nullable: true }) credit!: string | null;
  @TimeColumn({ defaultNow: true }) invitedAt!: Date;
  @TimeColumn({ nullable: true }) acceptedAt!: Date | null;
}
