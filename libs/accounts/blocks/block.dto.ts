import { ApiProperty } from '@nestjs/swagger';
import { UserSummaryView } from '#libs/accounts/users';
import { ApiTime } from '#libs/platform/http';

export class BlockView {
  @ApiProperty({ type: UserSummaryView }) user!: UserSummaryView;
  @ApiTime() created_at!: Date;
}

export interface BlockPage {
  blocks: BlockView[];
  next_cursor: string | null;
}
