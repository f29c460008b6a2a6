import { ApiProperty } from '@nestjs/swagger';
import type { AuditRecord } from '#libs/accounts/audit';
import {
  ApiChoice,
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  DateField,
  EXAMPLE_ID,
  PagedPeriodQuery,
  PeriodQuery,
  StringField,
  UuidField,
} from '#libs/platform/http';
import { DETECTIONS } from './detections.sql.js';

/** Unlike other periods, those of the audit trail include `to`. */
export interface Period {
  from: Date;
  to: Date;
}

export class AuditPeriodQuery extends PeriodQuery {
  @DateField({ optional: true, description: '24 hours before `to` unless given.' }) declare from?: Date;
  @DateField({ optional: true, description: 'At or before. Now unless given.' }) declare to?: Date;
}

export class AuditLogQuery extends PagedPeriodQuery {
  @UuidField({ optional: true }) actor_id?: string;
  @StringField({ maxLength: 100, example: 'auth.login_failed', optional: true }) action?: string;
  @StringField({ maxLength: 100, example: 'user', optional: true }) resource_type?: string;
  @StringField({ maxLength: 200, example: EXAMPLE_ID, optional: true }) resource_id?: string;
  @DateField({ optional: true, description: 'At or before.' }) declare to?: Date;
}

export class AuditLogView {
  @ApiId() id!: string;
  @ApiId({ nullable: true, description: 'Null for the system, a provider or a stranger.' }) actor_id!: string | null;
  @ApiText('user.role_changed') action!: string;
  @ApiText('user') resource_type!: string;
  @ApiText(EXAMPLE_ID, { nullable: true }) resource_id!: string | null;
  @ApiText('203.0.113.7', { nullable: true }) ip_address!: string | null;
  @ApiText(EXAMPLE_ID, { nullable: true }) request_id!: string | null;

  @ApiProperty({ type: 'object', additionalProperties: true, example: { from: 'user', to: 'creator' } })
  details!: Record<string, unknown>;

  @ApiTime() created_at!: Date;
}

function ApiCounts(example: Record<string, number>): PropertyDecorator {
  return ApiProperty({ type: 'object', additionalProperties: { type: 'integer' }, example });
}

export class AuditStatsView {
  @ApiTime() from!: Date;
  @ApiTime() to!: Date;
  @ApiInteger(42) total!: number;
  @ApiCounts({ 'auth.login_succeeded': 42 }) by_action!: Record<string, number>;
  @ApiCounts({ user: 42 }) by_resource_type!: Record<string, number>;
  @ApiCounts({ '2027-01-15': 42 }) by_day!: Record<string, number>;
}

export class FindingView {
  @ApiChoice(DETECTIONS.map(({ kind }) => kind)) kind!: string;
  @ApiText('Five or more failed logins on one account within 15 minutes.') description!: string;

  @ApiText(`user:${EXAMPLE_ID}`, {
    description: '`user:<id>`, `ip_address:<address>` or `unknown_account:<pseudonym>`.',
  })
  subject!: string;

  @ApiInteger(7, { description: 'The most within one window of the detection.' }) count!: number;
  @ApiTime() last_seen_at!: Date;

  @ApiProperty({ type: [AuditLogView], description: 'The last ten records of that window, newest first.' })
  evidence!: AuditLogView[];
}

export class SuspiciousActivityView {
  @ApiTime() from!: Date;
  @ApiTime() to!: Date;
  @ApiProperty({ type: [FindingView], description: 'Of each kind, the 50 with the highest count.' })
  findings!: FindingView[];
}

export function toAuditLogView(record: AuditRecord): AuditLogView {
  return {
    id: record.id,
    actor_id: record.actorId,
    action: record.action,
    resource_type: record.resourceType,
    resource_id: record.resourceId,
    ip_address: record.address,
    request_id: record.requestId,
    details: record.details,
    created_at: record.createdAt,
  };
}
