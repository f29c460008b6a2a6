import { ApiInteger, ApiText } from '#libs/platform/http';

export class TrackPriceView {
  @ApiInteger(1299) unit_amount!: number;
  @ApiText('EUR') currency!: string;
}
