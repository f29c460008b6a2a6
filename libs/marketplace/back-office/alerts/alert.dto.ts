import { ApiProperty } from '@nestjs/swagger';
import {
  actionsFor,
  type AdminAlert,
  ALERT_ACTIONS,
  ALERT_KINDS,
  ALERT_STATUSES,
  type AlertAction,
} from '#libs/marketplace/alerts';
import { ApiChoice, ApiId, ApiText, ApiTime, EnumField, PageQuery, StringField } from '#libs/platform/http';

export class AlertsQuery extends PageQuery {
  @EnumField(ALERT_STATUSES, { optional: true, description: '`open` unless given.' }) status?: AdminAlert['status'];
}

export class ResolutionInput {
  @EnumField(ALERT_ACTIONS, { description: "One of the alert's `actions`." }) action!: AlertAction;

  @StringField({ maxLength: 1000, example: "Confirmed in the processor's dashboard.", description: 'What you found.' })
  note!: string;
}

export class AlertView {
  @ApiId() id!: string;
  @ApiChoice(ALERT_KINDS) kind!: string;
  @ApiChoice(ALERT_STATUSES) status!: string;
  @ApiId({ nullable: true }) order_id!: string | null;
  @ApiText('3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3', { description: 'The order, refund, dispute, transfer or seller.' })
  subject_id!: string;
  @ApiText('The buyer paid 9.00 EUR for an order of 10.00 EUR. The order is not completed.') summary!: string;
  @ApiProperty({ type: [String], enum: ALERT_ACTIONS, example: ['accept', 'dismiss'] }) actions!: string[];
  @ApiChoice([...ALERT_ACTIONS, 'settled'], { nullable: true, description: '`settled` when it cleared itself.' })
  resolution!: string | null;
  @ApiId({ nullable: true }) resolved_by!: string | null;
  @ApiText("Confirmed in the processor's dashboard.", { nullable: true }) note!: string | null;
  @ApiTime({ nullable: true }) resolved_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export function toAlertView(alert: AdminAlert): AlertView {
  return {
    id: alert.id,
    kind: alert.kind,
    status: alert.status,
    order_id: alert.orderId,
    subject_id: alert.subjectId,
    summary: alert.summary,
    actions: alert.status === 'open' ? actionsFor(alert) : [],
    resolution: alert.resolution,
    resolved_by: alert.resolvedBy,
    note: alert.note,
    resolved_at: alert.resolvedAt,
    created_at: alert.createdAt,
  };
}
