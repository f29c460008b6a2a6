import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('audit_records')
@Index('audit_records_time_idx', ['createdAt', 'position'])
@Index('audit_records_actor_idx', ['actorId', 'createdAt', 'position'], { where: 'actor_id IS NOT NULL' })
@Index('audit_records_action_idx', ['action', 'createdAt', 'position'])
@Index('audit_records_resource_type_idx', ['resourceType', 'createdAt', 'position'])
@Index('audit_records_resource_idx', ['resourceId', 'createdAt', 'position'])
export class AuditRecord {
  @PrimaryColumn('uuid') id!: string;
  /** Insertion order. The records of one transaction share a timestamp. */
  @Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'ALWAYS' }) position!: number;
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('text') action!: string;
  @Column('text') resourceType!: string;
  @Column('text', { nullable: true }) resourceId!: string | null;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('text', { nullable: true }) requestId!: string | null;
  @Column('jsonb') details!: Record<string, unknown>;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
