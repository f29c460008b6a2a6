import { Controller, Get, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { DELIVERY_ERRORS } from '#libs/catalog/delivery';
import { AudioRoute } from '#libs/catalog/playback';
import { TAKEN_DOWN_ERRORS } from '#libs/catalog/tracks';
import { bytes, IdParam, paged, Route } from '#libs/platform/http';
import { DownloadQuery, DownloadView, LicenseView, SignedDownloadQuery } from './license.dto.js';
import { LicensesQuery } from './licenses-query.dto.js';
import { type LicensePage, LicensesService } from './licenses.service.js';

@ApiTags('Marketplace')
@Controller('marketplace')
export class LicensesController {
  constructor(private readonly licenses: LicensesService) {}

  @Get('licenses')
  @Access('user')
  @Route({ id: 'listLicenses', summary: 'List your licences', returns: paged('licenses', LicenseView) })
  list(@CurrentCaller() caller: Caller, @Query() query: LicensesQuery): Promise<LicensePage> {
    return this.licenses.list(caller, query);
  }

  @Get('download/:product_id')
  @Access('user')
  @Route({
    id: 'getDownloadUrl',
    summary: 'Get a download URL for a product that you hold',
    allowed: 'a holder of an active licence for the product',
    returns: DownloadView,
    errors: {
      403: { forbidden: 'The caller holds no active licence for it, or one without that file.' },
      404: { not_found: 'The licence does not include `track_id`.' },
      ...DELIVERY_ERRORS,
      ...TAKEN_DOWN_ERRORS,
    },
    headers: { 409: ['Retry-After'] },
  })
  download(
    @CurrentCaller() caller: Caller,
    @IdParam('product_id') productId: string,
    @Query() query: DownloadQuery,
  ): Promise<DownloadView> {
    return this.licenses.issueDownload(caller, productId, query);
  }

  @Get('licenses/:id/file')
  @Access('signed')
  @AudioRoute({
    id: 'downloadLicensedFile',
    summary: 'Download a file that a licence was bought for',
    returns: bytes('audio/*'),
    alsoReturns: bytes('application/*'),
    errors: {
      403: { forbidden: 'The link is wrong or has expired, or the licence has ended or is being refunded.' },
      404: { not_found: 'The licence does not include `track_id`.' },
      ...DELIVERY_ERRORS,
    },
  })
  file(
    @IdParam() id: string,
    @Query() query: SignedDownloadQuery,
    @Req() request: Request,
    @Res() response: Response,
  ): Promise<void> {
    return this.licenses.sendFile(id, query, request, response);
  }
}
