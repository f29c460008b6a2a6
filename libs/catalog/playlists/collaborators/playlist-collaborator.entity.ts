import { Check, Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '#libs/accounts/users';
import { TimeColumn } from '#libs/platform/database';

export const COLLABORATOR_ROLES = ['editor', 'viewer'] as const;

export type CollaboratorRole = (typeof COLLABORATOR_ROLES)[number];

@Entity('playlist_collaborators')
@Check('playlist_collaborators_role_check', `role IN ('editor', 'viewer')`)
@Index('playlist_collaborators_user_idx', ['userId', 'playlistCreatedAt', 'playlistId'])
export class PlaylistCollaborator {
  @PrimaryColumn('uuid') @ForeignKey('playlists', { onDelete: 'CASCADE' }) playlistId!: string;
  @PrimaryColumn('uuid') userId!: string;
  @Column('text') role!: CollaboratorRole;
  /** A copy, so that a user's shared playlists are paged on an index of this table. */
  @TimeColumn() playlistCreatedAt!: Date;
  @TimeColumn({ defaultNow: true }) addedAt!: Date;

  /** Joined by the repository, with these columns only. */
  @ManyToOne(() => User, { nullable: false })
  @JoinColumn({ name: 'user_id' })
  user!: Pick<User, 'id' | 'username'>;
}
