import { ApiProperty } from '@nestjs/swagger';
import { ApiChoice, ApiText } from '#libs/platform/http';
import { LEDGER_CHECKS } from './ledger-checks.sql.js';

export class BooksProblemView {
  @ApiChoice(Object.keys(LEDGER_CHECKS)) check!: string;
  @ApiText('3f2b8c1e-5d47-4a9b-8e16-0c7d2a94b6f3', { description: 'A posting, a seller or an order.' })
  subject_id!: string;
  @ApiText('seller_payable EUR is 900 by the ledger but 901 by the stored balance') detail!: string;
}

export class BooksReportView {
  @ApiProperty({ example: false }) ok!: boolean;
  @ApiProperty({ type: [BooksProblemView] }) problems!: BooksProblemView[];
}
