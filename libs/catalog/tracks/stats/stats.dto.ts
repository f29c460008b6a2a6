import { ApiProperty } from '@nestjs/swagger';
import { ApiInteger, IntField } from '#libs/platform/http';

export const DEFAULT_DAYS = 30;

export class StatsQuery {
  @IntField({
    min: 1,
    max: 366,
    example: DEFAULT_DAYS,
    optional: true,
    description: `How many days to list, ending today; ${DEFAULT_DAYS} unless given.`,
  })
  days?: number;
}

export class Counts {
  @ApiInteger(120) plays!: number;
  @ApiInteger(8, { description: 'Given less taken back.' }) likes!: number;
  @ApiInteger(3) downloads!: number;
}

export class DayStatsView extends Counts {
  @ApiProperty({ type: String, format: 'date', example: '2027-01-15', description: 'In UTC.' }) date!: string;
}

export class TrackStatsView extends Counts {
  @ApiProperty({ type: [DayStatsView], description: 'Oldest first, with zeros for a quiet day.' })
  days!: DayStatsView[];
}
