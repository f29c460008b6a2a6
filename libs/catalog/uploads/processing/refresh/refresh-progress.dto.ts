import { ApiProperty } from '@nestjs/swagger';
import { ApiId, ApiInteger, ApiText } from '#libs/platform/http';

export const MAX_LISTED_FAILURES = 100;

export class RenditionFailureView {
  @ApiId() track_id!: string;
  @ApiInteger(1) version!: number;
  @ApiText('The audio cannot be decoded.') reason!: string;
}

export class RenditionProgressView {
  @ApiInteger(1200, { description: 'Audio versions that are `ready`.' }) total!: number;
  @ApiInteger(950) done!: number;
  @ApiInteger(249) pending!: number;
  @ApiInteger(1, { description: 'These keep playing from the files that they have.' }) failed!: number;
  @ApiProperty({ type: [RenditionFailureView], description: `The first ${MAX_LISTED_FAILURES}.` })
  failures!: RenditionFailureView[];
}
