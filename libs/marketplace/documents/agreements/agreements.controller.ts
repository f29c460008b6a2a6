import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller, PAGE_LINK_ERRORS } from '#libs/accounts/access';
import { HTML_PAGE, sendPrintablePage } from '#libs/platform/html';
import { IdParam, Route } from '#libs/platform/http';
import { GrantQuery } from '../grant-query.dto.js';
import { AgreementsView } from './agreement.dto.js';
import { AgreementsService } from './agreements.service.js';

@ApiTags('Marketplace')
@Controller('marketplace')
export class AgreementsController {
  constructor(private readonly agreements: AgreementsService) {}

  @Get('licenses/:id/agreement')
  @Access('open')
  @Route({
    id: 'getLicenseAgreement',
    summary: "Get a licence's agreement as a printable page",
    allowed: 'its buyer, its seller or an admin, by their token or by the `grant` of their link',
    returns: HTML_PAGE,
    errors: PAGE_LINK_ERRORS,
  })
  async page(
    @IdParam() id: string,
    @CurrentCaller() caller: Caller | undefined,
    @Query() { grant }: GrantQuery,
    @Res() response: Response,
  ): Promise<void> {
    sendPrintablePage(response, await this.agreements.getPage(id, caller, grant));
  }

  @Get('orders/:id/agreements')
  @Access('user')
  @Route({
    id: 'listOrderAgreements',
    summary: "List the agreements of an order's licences",
    allowed: 'its buyer or an admin, or a seller for their own items',
    returns: AgreementsView,
  })
  list(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<AgreementsView> {
    return this.agreements.listForOrder(caller, id);
  }
}
