import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime, EnumField, PageQuery } from '#libs/platform/http';
import {
  ATTEMPT_ERRORS,
  type AttemptError,
  DELIVERY_STATUSES,
  type DeliveryStatus,
  type WebhookDelivery,
} from './webhook-delivery.entity.js';

export class WebhookDeliveriesQuery extends PageQuery {
  @EnumField(DELIVERY_STATUSES, { optional: true }) status?: DeliveryStatus;
}

class WebhookAttemptView {
  @ApiTime() at!: string;
  @ApiInteger(84) duration_ms!: number;
  @ApiInteger(500, { nullable: true }) response_status!: number | null;
  @ApiChoice(ATTEMPT_ERRORS, { nullable: true }) error!: AttemptError | null;
}

export class WebhookDeliveryView {
  @ApiId() id!: string;
  @ApiId({ description: 'Sent as `webhook-id`; the same at every attempt.' }) event_id!: string;
  @ApiText('order.completed') event_type!: string;
  @ApiChoice(DELIVERY_STATUSES) status!: DeliveryStatus;
  @ApiProperty({ type: 'object', additionalProperties: true, description: 'The body that is sent.' }) payload!: object;
  @ApiProperty({ type: [WebhookAttemptView], description: 'The last 20, oldest first.' })
  attempts!: WebhookAttemptView[];
  @ApiTime({ nullable: true }) next_attempt_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export function toDeliveryView(delivery: WebhookDelivery): WebhookDeliveryView {
  return {
    id: delivery.id,
    event_id: delivery.eventId,
    event_type: delivery.eventType,
    status: delivery.status,
    payload: JSON.parse(delivery.body) as object,
    attempts: delivery.attempts,
    next_attempt_at: delivery.nextAttemptAt,
    created_at: delivery.createdAt,
  };
}
