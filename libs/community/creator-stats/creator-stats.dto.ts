import { ApiProperty } from '@nestjs/swagger';
import { Counts, DayStatsView } from '#libs/catalog/tracks';
import { ApiId, ApiInteger, ApiText } from '#libs/platform/http';

export const MAX_TOP_TRACKS = 50;

export class EarningsView {
  @ApiText('EUR') currency!: string;
  @ApiInteger(2700, {
    description: "The caller's own share of sales, after tax and the fee, less what went back. It can be negative.",
  })
  amount!: number;
}

export class CreatorDayView extends DayStatsView {
  @ApiInteger(2, { description: 'Of those who follow now, how many began on this day.' }) new_followers!: number;
  @ApiInteger(3, { description: 'Paid orders that brought the caller a share.' }) sales!: number;
  @ApiProperty({ type: [EarningsView] }) earnings!: EarningsView[];
}

export class TopTrackView extends Counts {
  @ApiId() track_id!: string;
  @ApiText('Night Drive') title!: string;
}

export class CreatorStatsView extends Counts {
  @ApiInteger(40, { description: 'All who follow now.' }) followers!: number;
  @ApiInteger(5) new_followers!: number;
  @ApiInteger(12) sales!: number;
  @ApiProperty({ type: [EarningsView] }) earnings!: EarningsView[];
  @ApiProperty({ type: [CreatorDayView], description: 'Oldest first, with zeros for a quiet day.' })
  days!: CreatorDayView[];
  @ApiProperty({ type: [TopTrackView], description: `The ${MAX_TOP_TRACKS} most played in these days.` })
  tracks!: TopTrackView[];
}
