import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

export const DISABLED_REASONS = ['owner', 'failing', 'gone'] as const;

export type DisabledReason = (typeof DISABLED_REASONS)[number];

@Entity('webhook_endpoints')
@Check('webhook_endpoints_disabled_reason_check', `disabled_reason IN ('owner', 'failing', 'gone')`)
@Index('webhook_endpoints_owner_idx', ['ownerId', 'createdAt', 'id'])
@Index('webhook_endpoints_due_idx', ['dueAt'], { where: 'due_at IS NOT NULL' })
export class WebhookEndpoint {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') @ForeignKey('users') ownerId!: string;
  @Column('text') url!: string;
  @Column('text', { array: true }) events!: string[];
  /** Null while it is enabled. */
  @Column('text', { nullable: true }) disabledReason!: DisabledReason | null;
  @Column('bytea') sealedSecret!: Buffer;
  @Column('bytea', { nullable: true }) previousSealedSecret!: Buffer | null;
  @TimeColumn({ nullable: true }) previousSecretExpiresAt!: Date | null;
  /** The first failure since the last success. */
  @TimeColumn({ nullable: true }) failingSince!: Date | null;
  /** When its next delivery is due. Workers poll endpoints, so one endpoint's backlog never delays another's. */
  @TimeColumn({ nullable: true }) dueAt!: Date | null;
  /** Until this time one worker holds the endpoint, to deliver to it. */
  @TimeColumn({ nullable: true }) leasedUntil!: Date | null;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
