import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiInteger, ApiText } from '#libs/platform/http';

export class RevenueTotalView {
  @ApiText('EUR') currency!: string;
  @ApiInteger(10, { description: 'Paid orders. Free ones do not count.' }) orders!: number;
  @ApiInteger(12_000, { description: 'The price of those orders, with tax.' }) gross!: number;
  @ApiInteger(1200) refunds!: number;
  @ApiInteger(0, { description: 'Less those that were reversed.' }) chargebacks!: number;
  @ApiInteger(-50, { description: 'Other money that reached the payment provider or, if negative, left it.' })
  provider_adjustments!: number;
  @ApiInteger(1800, { description: 'Less what went back, like `fees` and `seller_earnings`.' }) tax!: number;
  @ApiInteger(900, { description: "The platform's fees." }) fees!: number;
  @ApiInteger(-50, { description: "The platform's other gains or, if negative, losses." }) adjustments!: number;
  @ApiInteger(8100) seller_earnings!: number;
  @ApiInteger(7200, { description: 'Sent to sellers, less what was reversed.' }) paid_out!: number;
  @ApiInteger(900, { description: 'All that is unsent to sellers at the end of the period.' }) still_owed!: number;
  @ApiInteger(0, { description: 'All that sellers owe at the end of the period.' }) seller_debt!: number;
}

export class RevenueRowView extends RevenueTotalView {
  @ApiText('2027-01-15', { description: 'A day, or a month such as 2027-01.' }) period!: string;
}

export class RevenueReportView {
  @ApiText('Europe/Paris') time_zone!: string;
  @ApiChoice(['day', 'month']) group_by!: string;
  @ApiProperty({ type: [RevenueRowView], description: 'One for each period and currency with a posting.' })
  rows!: RevenueRowView[];
  @ApiProperty({ type: [RevenueTotalView] }) totals!: RevenueTotalView[];
}

export class TaxTotalView {
  @ApiText('EUR') currency!: string;
  @ApiInteger(10_000, { description: 'The price less tax.' }) net!: number;
  @ApiInteger(1900) tax!: number;
}

export class TaxRowView extends TaxTotalView {
  @ApiText('2027-Q1', { description: 'The quarter of the sales.' }) period!: string;
  @ApiText('2027-Q2', { nullable: true, description: 'Set when the row corrects `period` from a later quarter.' })
  corrected_in!: string | null;
  @ApiText('DE') country!: string;
  @ApiInteger(1900) rate_bps!: number;
}

export class TaxReportView {
  @ApiText('Europe/Paris') time_zone!: string;
  @ApiProperty({ type: [TaxRowView] }) rows!: TaxRowView[];
  @ApiProperty({ type: [TaxTotalView] }) totals!: TaxTotalView[];
}
