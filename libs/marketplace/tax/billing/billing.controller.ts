import { Controller, Delete, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { Route } from '#libs/platform/http';
import { RememberedBillingView } from './billing.dto.js';
import { BillingService } from './billing.service.js';

@ApiTags('Marketplace')
@Controller('marketplace/billing')
export class BillingController {
  constructor(private readonly billing: BillingService) {}

  @Get()
  @Access('user')
  @Route({ id: 'getBilling', summary: 'Read the billing details of your last order', returns: RememberedBillingView })
  async get(@CurrentCaller() caller: Caller): Promise<RememberedBillingView> {
    return { billing: await this.billing.findRemembered(caller.id) };
  }

  @Delete()
  @Access('user')
  @Route({
    id: 'forgetBilling',
    summary: 'Forget your billing details',
    description: 'Orders keep those that they were made with.',
    status: 204,
  })
  forget(@CurrentCaller() caller: Caller): Promise<void> {
    return this.billing.forget(caller.id);
  }
}
