import { ApiProperty } from '@nestjs/swagger';
import { sumOf } from '#libs/marketplace/money';
import {
  ApiChoice,
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  EnumField,
  PagedPeriodQuery,
  StringField,
  UuidField,
} from '#libs/platform/http';
import { formatNumber } from './document-number.js';
import { DOCUMENT_TYPES, type DocumentType } from './document.entity.js';
import type { ListedDocument } from './documents.repository.js';

export class DocumentView {
  @ApiId() id!: string;

  @ApiChoice(DOCUMENT_TYPES, { description: 'A receipt is an invoice when its order was made with tax on.' })
  type!: DocumentType;

  @ApiText('R-00000042') number!: string;

  @ApiText('https://veza.example.com/api/v1/marketplace/documents/3f2b8c1e?grant=Zm9v', {
    description: 'Opens with no headers for an hour.',
  })
  url!: string;

  @ApiId() order_id!: string;
  @ApiId({ nullable: true }) refund_id!: string | null;
  @ApiId() buyer_id!: string;
  @ApiText('EUR') currency!: string;
  @ApiInteger(1190, { description: 'Of its items, with the tax in it. Positive in a credit note too.' })
  total_amount!: number;
  @ApiInteger(190) tax_amount!: number;

  @ApiProperty({ description: 'Made after the fact, for a sale or refund that release 1.0.0 booked.', example: false })
  is_late!: boolean;

  @ApiTime() issued_at!: Date;
}

export class DocumentsView {
  @ApiProperty({ type: [DocumentView] }) documents!: DocumentView[];
}

export class AdminDocumentsQuery extends PagedPeriodQuery {
  @EnumField(DOCUMENT_TYPES, { optional: true }) type?: DocumentType;

  @StringField({ maxLength: 20, example: 'R-00000042', optional: true, description: 'The zeros may be left out.' })
  number?: string;

  @UuidField({ optional: true }) buyer_id?: string;
}

/** Also the payload of `document.issued`. */
export function toDocumentSummary(document: ListedDocument): Omit<DocumentView, 'url'> {
  const { currency, lines } = document.facts;
  return {
    id: document.id,
    type: document.type,
    number: formatNumber(document),
    order_id: document.orderId,
    refund_id: document.refundId,
    buyer_id: document.buyerId,
    currency,
    total_amount: sumOf(lines, (line) => line.amount),
    tax_amount: sumOf(lines, (line) => line.taxAmount),
    is_late: document.isLate,
    issued_at: document.issuedAt,
  };
}
