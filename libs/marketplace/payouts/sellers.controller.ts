import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { bytes, paged, PageQuery, PeriodQuery, Route, wrapped } from '#libs/platform/http';
import { OnboardingService } from './accounts/onboarding.service.js';
import { BalancesView, OnboardingInput, OnboardingView, SellerAccountView } from './sellers.dto.js';
import { SellersService, type TransferPage } from './sellers.service.js';
import { StatementService } from './statement/statement.service.js';
import { TransferView } from './transfers/transfer-view.dto.js';

@ApiTags('Sellers')
@Controller('marketplace/seller')
export class SellersController {
  constructor(
    private readonly sellers: SellersService,
    private readonly onboarding: OnboardingService,
    private readonly statements: StatementService,
  ) {}

  @Get('balance')
  @Access('creator')
  @Route({ id: 'getSellerBalance', summary: 'Get your balance in each currency', returns: BalancesView })
  balance(@CurrentCaller() caller: Caller): Promise<BalancesView> {
    return this.sellers.getBalances(caller.id);
  }

  @Get('transfers')
  @Access('creator')
  @Route({
    id: 'listSellerTransfers',
    summary: 'List your share of each order, and whether it is paid out',
    returns: paged('transfers', TransferView),
  })
  transfers(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<TransferPage> {
    return this.sellers.listTransfers(caller.id, query);
  }

  @Get('statement')
  @Access('creator')
  @Route({
    id: 'getSellerStatement',
    summary: 'Download your statement as CSV',
    description: 'One row for each posting, oldest first, with amounts as decimals.',
    returns: bytes('text/csv'),
    headers: { 200: ['Content-Disposition'] },
  })
  statement(@CurrentCaller() caller: Caller, @Query() query: PeriodQuery, @Res() response: Response): Promise<void> {
    return this.statements.send(caller.id, query, response);
  }

  @Get('account')
  @Access('creator')
  @Route({
    id: 'getSellerAccount',
    summary: 'See whether Stripe can pay you',
    returns: wrapped('account', SellerAccountView),
  })
  account(@CurrentCaller() caller: Caller): Promise<{ account: SellerAccountView }> {
    return this.sellers.getAccount(caller.id);
  }

  @Post('onboarding')
  @Access('creator', { verifiedEmail: true })
  @ApiBody({ type: OnboardingInput, required: false })
  @Route({
    id: 'startSellerOnboarding',
    summary: 'Get a link to Stripe Connect onboarding',
    returns: OnboardingView,
    errors: {
      502: { payout_provider_error: 'Stripe refused, or did not answer.' },
      503: { payouts_unavailable: 'Stripe is not set up.' },
    },
  })
  startOnboarding(@CurrentCaller() caller: Caller, @Body() input: OnboardingInput): Promise<OnboardingView> {
    return this.onboarding.start(caller.id, input);
  }
}
