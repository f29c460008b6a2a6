import { ApiProperty } from '@nestjs/swagger';
import { UserSummaryView } from '#libs/accounts/users';
import { ApiId, ApiInteger, ApiText } from '#libs/platform/http';

export class CreditView {
  @ApiId() user_id!: string;
  @ApiProperty({ type: UserSummaryView }) user!: UserSummaryView;
  @ApiText('Vocals', { nullable: true }) credit!: string | null;
}

export class TrackPriceView {
  @ApiInteger(1299) unit_amount!: number;
  @ApiText('EUR') currency!: string;
}
