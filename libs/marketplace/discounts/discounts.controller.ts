import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller, OwnerAccess } from '#libs/accounts/access';
import { IdParam, paged, PageQuery, Route, wrapped } from '#libs/platform/http';
import { CreateDiscountInput, DiscountView } from './discount.dto.js';
import { DiscountsRepository } from './discounts.repository.js';
import { type DiscountPage, DiscountsService } from './discounts.service.js';

@ApiTags('Marketplace')
@Controller('marketplace/discounts')
export class DiscountsController {
  constructor(private readonly discounts: DiscountsService) {}

  @Post()
  @Access('creator', { verifiedEmail: true })
  @Route({
    id: 'createDiscount',
    summary: 'Make a discount code for your products',
    status: 201,
    returns: wrapped('discount', DiscountView),
    errors: { 409: { discount_code_taken: 'The caller has this code already, in some letter case.' } },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Body() input: CreateDiscountInput,
  ): Promise<{ discount: DiscountView }> {
    return { discount: await this.discounts.create(caller, input) };
  }

  @Get()
  @Access('creator')
  @Route({ id: 'listDiscounts', summary: 'List your discount codes', returns: paged('discounts', DiscountView) })
  list(@CurrentCaller() caller: Caller, @Query() query: PageQuery): Promise<DiscountPage> {
    return this.discounts.list(caller, query);
  }

  @Delete(':id')
  @OwnerAccess(DiscountsRepository)
  @Route({
    id: 'deleteDiscount',
    summary: 'Delete a discount code',
    description: 'Orders that were made with it keep their price.',
    status: 204,
  })
  delete(@CurrentCaller() caller: Caller, @IdParam() id: string): Promise<void> {
    return this.discounts.delete(caller, id);
  }
}
