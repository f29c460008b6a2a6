import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** An account at the identity provider that signs in to an account here. Issuer and subject name it, never the address. */
@Entity('oidc_identities')
@Index('oidc_identities_subject_idx', ['issuer', 'subject'], { unique: true })
@Index('oidc_identities_user_idx', ['userId', 'issuer'], { unique: true })
export class OidcIdentity {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') userId!: string;
  @Column('text') issuer!: string;
  @Column('text') subject!: string;
  /** As the provider gave them when the identity was linked. */
  @Column('text', { nullable: true }) email!: string | null;
  @Column('boolean') emailVerified!: boolean;
  @TimeColumn({ nullable: true }) lastLoginAt!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
