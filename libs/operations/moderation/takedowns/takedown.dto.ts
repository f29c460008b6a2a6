import { ApiProperty } from '@nestjs/swagger';
import { ApiId, ApiText, ApiTime, BooleanField, StringField } from '#libs/platform/http';
import type { TakedownRow } from './takedowns.repository.js';

const EXAMPLE_REASON = 'The rights holder has objected.';

export class TakedownReasonInput {
  @StringField({
    maxLength: 1000,
    example: EXAMPLE_REASON,
    description: 'The owner reads it, and the audit trail keeps it.',
  })
  reason!: string;
}

export class TakedownInput extends TakedownReasonInput {
  @BooleanField({ optional: true, example: false, description: 'Refunds every purchase. Lifting undoes no refund.' })
  refund_buyers?: boolean;
}

export class TakedownView {
  @ApiId() track_id!: string;
  @ApiId() owner_id!: string;
  @ApiText('Harbour Lights') title!: string;
  @ApiText(EXAMPLE_REASON) reason!: string;
  @ApiProperty({ type: Boolean, example: false }) track_deleted!: boolean;
  @ApiTime() taken_down_at!: Date;
}

export interface TakedownPage {
  takedowns: TakedownView[];
  next_cursor: string | null;
}

export function toTakedownView(track: TakedownRow): TakedownView {
  return {
    track_id: track.id,
    owner_id: track.ownerId,
    title: track.title,
    reason: track.takedownReason,
    track_deleted: track.deletedAt !== null,
    taken_down_at: track.takenDownAt,
  };
}
