import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller, PAGE_LINK_ERRORS } from '#libs/accounts/access';
import { HTML_PAGE, sendPrintablePage } from '#libs/platform/html';
import { IdParam, Route } from '#libs/platform/http';
import { GrantQuery } from '../grant-query.dto.js';
import { DocumentsView } from './document.dto.js';
import { DocumentsService } from './documents.service.js';

@ApiTags('Marketplace')
@Controller('marketplace')
export class DocumentsController {
  constructor(private readonly documents: DocumentsService) {}

  @Get('orders/:id/documents')
  @Access('user')
  @Route({
    id: 'listOrderDocuments',
    summary: "List an order's receipt and credit notes",
    description: 'Oldest first. An unpaid or free order has none.',
    allowed: 'its buyer or an admin',
    returns: DocumentsView,
    errors: { 403: { forbidden: 'The caller sells in the order, and is not its buyer.' } },
  })
  list(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<DocumentsView> {
    return this.documents.listForOrder(caller, id);
  }

  @Get('documents/:id')
  @Access('open')
  @Route({
    id: 'getDocument',
    summary: 'Get a receipt or a credit note as a printable page',
    allowed: 'its buyer or an admin, by their token or by the `grant` of their link',
    returns: HTML_PAGE,
    errors: PAGE_LINK_ERRORS,
  })
  async page(
    @IdParam() id: string,
    @CurrentCaller() caller: Caller | undefined,
    @Query() { grant }: GrantQuery,
    @Res() response: Response,
  ): Promise<void> {
    sendPrintablePage(response, await this.documents.getPage(id, caller, grant));
  }
}
