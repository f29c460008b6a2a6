import { Body, Controller, Get, Post, Query, Res, UseGuards } from '@nestjs/common';
import { ApiBody, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { Access, type Caller, CurrentCaller, SessionOnly } from '#libs/accounts/access';
import { bytes, paged, PageQuery, PeriodQuery, Route, wrapped } from '#libs/platform/http';
import { OnboardingService } from './accounts/onboarding.service.js';
import { SellerGuard } from './seller.guard.js';
import { BalancesView, OnboardingInput, OnboardingView, SellerAccountView } from './sellers.dto.js';
import { SellersService, type TransferPage } from './sellers.service.js';
import { StatementService } from './statement/statement.service.js';
import { TransferView } from './transfers/transfer-view.dto.js';

const SELLERS_ONLY = { 403: { forbidden: 'The caller has never been a creator, and has no share of a track.' } };

@ApiTags('Sellers')
@Controller('marketplace/seller')
@UseGuards(SellerGuard)
export class SellersController {
  constructor(
    private readonly sellers: SellersService,
    private readonly onboarding: OnboardingService,
    private readonly statements: StatementService,
  ) {}

  @Get('balance')
  @Access('user')
  @Route({
    id: 'getSellerBalance',
    summary: 'Get your balance in each currency',
    returns: BalancesView,
    errors: SELLERS_ONLY,
  })
  balance(@CurrentCaller() caller: Caller): Promise<BalancesView> {
    return this.sellers.getBalances(caller.id);
  }

  @Get('transfers')
  @Access('user')
  @Route({
    id: 'listSellerTransfers',
    summary: 'List your share of each order, and whether it is paid out',
    returns: paged('transfers', TransferView),
    errors: SELLERS_ONLY,
  })
  transfers(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<TransferPage> {
    return this.sellers.listTransfers(caller.id, query);
  }

  @Get('statement')
  @Access('user')
  @Route({
    id: 'getSellerStatement',
    summary: 'Download your statement as CSV',
    description: 'One row for each posting, oldest first, with amounts as decimals.',
    returns: bytes('text/csv'),
    errors: SELLERS_ONLY,
    headers: { 200: ['Content-Disposition'] },
  })
  statement(@CurrentCaller() caller: Caller, @Query() query: PeriodQuery, @Res() response: Response): Promise<void> {
    return this.statements.send(caller.id, query, response);
  }

  @Get('account')
  @Access('user')
  @Route({
    id: 'getSellerAccount',
    summary: 'See whether Stripe can pay you',
    returns: wrapped('account', SellerAccountView),
    errors: SELLERS_ONLY,
  })
  account(@CurrentCaller() caller: Caller): Promise<{ account: SellerAccountView }> {
    return this.sellers.getAccount(caller.id);
  }

  @Post('onboarding')
  @SessionOnly()
  @Access('user', { verifiedEmail: true })
  @ApiBody({ type: OnboardingInput, required: false })
  @Route({
    id: 'startSellerOnboarding',
    summary: 'Get a link to Stripe Connect onboarding',
    returns: OnboardingView,
    errors: {
      ...SELLERS_ONLY,
      502: { payout_provider_error: 'Stripe refused, or did not answer.' },
      503: { payouts_unavailable: 'Stripe is not set up, or refuses to create accounts for this platform.' },
    },
  })
  startOnboarding(@CurrentCaller() caller: Caller, @Body() input: OnboardingInput): Promise<OnboardingView> {
    return this.onboarding.start(caller.id, input);
  }
}
