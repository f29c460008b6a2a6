import { ApiProperty } from '@nestjs/swagger';
import { UserSummaryView } from '#libs/accounts/users';
import {
  ApiChoice,
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  EnumField,
  IntField,
  NestedListField,
  PageQuery,
  UuidField,
} from '#libs/platform/http';
import { WHOLE_BPS } from './payees.js';
import { CONSENTS } from './split-share.entity.js';

export const MAX_PAYEES = 10;

const LIVE_STATUSES = ['proposed', 'active'] as const;

export class SplitShareInput {
  @UuidField() user_id!: string;

  @IntField({ min: 1, max: WHOLE_BPS, example: WHOLE_BPS, description: 'Hundredths of a percent. All sum to 10000.' })
  share_bps!: number;
}

export class SplitsInput {
  @NestedListField(SplitShareInput, { minItems: 1, maxItems: MAX_PAYEES }) splits!: SplitShareInput[];
}

export class SplitAnswerInput {
  @UuidField({ optional: true, description: 'The proposal that the user was shown. Any other is left unanswered.' })
  proposal_id?: string;
}

export class SplitsQuery extends PageQuery {
  @EnumField(LIVE_STATUSES, { optional: true }) status?: (typeof LIVE_STATUSES)[number];
}

export class SplitShareView {
  @ApiId() user_id!: string;
  @ApiInteger(5000) share_bps!: number;
}

export class SplitPartyView extends SplitShareView {
  @ApiProperty() user!: UserSummaryView;
  @ApiChoice(CONSENTS, { description: '`not_needed` when the share stays as it was.' }) consent!: string;
}

export class SplitView {
  @ApiId() id!: string;
  @ApiId() track_id!: string;
  @ApiText('Night Drive') track_title!: string;
  @ApiId() owner_id!: string;
  @ApiChoice(LIVE_STATUSES) status!: string;
  @ApiProperty({ type: [SplitPartyView], description: 'A proposal also lists, with 0, those who would have no share.' })
  splits!: SplitPartyView[];
  @ApiTime({ nullable: true }) activated_at!: Date | null;
  @ApiTime() created_at!: Date;
}

export class TrackSplitsView {
  @ApiId() track_id!: string;
  @ApiProperty({ type: [SplitShareView], description: 'The shares in effect. With no split, the owner has 10000.' })
  splits!: SplitShareView[];
  @ApiProperty({ type: SplitView, nullable: true, description: 'The split in effect, with the names of its payees.' })
  active!: SplitView | null;
  @ApiProperty({ type: SplitView, nullable: true }) proposal!: SplitView | null;
}
