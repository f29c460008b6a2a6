import { Check, Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { type Account, type Role, ROLES } from '#libs/accounts/access';
import { TimeColumn } from '#libs/platform/database';
import type { UserSettingsView } from './user-settings.dto.js';

/** Never deleted, because orders and the ledger refer to it: deleting an account anonymises its row. */
@Entity('users')
@Check('users_role_check', `role IN ('${ROLES.join("', '")}')`)
@Index('users_email_idx', ['emailKey'], { unique: true })
@Index('users_username_idx', ['usernameKey'], { unique: true })
@Index('users_search_name_idx', { synchronize: false })
@Index('users_newest_idx', ['createdAt', 'id'])
@Index('users_role_idx', ['role', 'createdAt', 'id'])
@Index('users_suspended_idx', ['createdAt', 'id'], { where: 'suspended_at IS NOT NULL' })
@Index('users_deleted_idx', ['createdAt', 'id'], { where: 'deleted_at IS NOT NULL' })
export class User implements Account {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') email!: string;
  /** Lookups use `emailKey` and `usernameKey`; `email` and `username` keep the user's own spelling. */
  @Column({ type: 'text', collation: 'C' }) emailKey!: string;
  @Column('boolean') emailVerified!: boolean;
  @Column('text') username!: string;
  @Column({ type: 'text', collation: 'C' }) usernameKey!: string;
  @Column('text', { nullable: true }) passwordHash!: string | null;
  @Column('text') role!: Role;
  /** Incrementing it invalidates every access token issued so far. */
  @Column('integer', { default: 0 }) tokenVersion!: number;
  @Column('text', { nullable: true }) displayName!: string | null;
  @Column('text', { nullable: true }) bio!: string | null;
  @Column('text', { nullable: true }) location!: string | null;
  @Column('text', { nullable: true }) website!: string | null;
  @Column('text', { nullable: true }) avatarUrl!: string | null;
  /** Only the settings that the user has set; defaults are added on reading. */
  @Column('jsonb', { default: {} }) settings!: Partial<UserSettingsView>;
  /** When they last lost the creator role. Their products are off sale while the role stays `user`. */
  @TimeColumn({ nullable: true }) demotedAt!: Date | null;
  @TimeColumn({ nullable: true }) suspendedAt!: Date | null;
  @Column('text', { nullable: true }) suspensionReason!: string | null;
  @TimeColumn({ nullable: true }) deletedAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
