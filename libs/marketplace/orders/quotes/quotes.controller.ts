import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { Route, wrapped } from '#libs/platform/http';
import { OrderInput } from '../order.dto.js';
import { PRICING_ERRORS } from '../pricing-errors.js';
import { QuoteView } from './quote.dto.js';
import { QuotesService } from './quotes.service.js';

@ApiTags('Marketplace')
@Controller('marketplace/quotes')
export class QuotesController {
  constructor(private readonly quotes: QuotesService) {}

  @Post()
  @Access('user', { verifiedEmail: true })
  @Route({
    id: 'createQuote',
    summary: 'See what an order would cost',
    description: 'It takes the body of an order, and reserves and remembers nothing.',
    returns: wrapped('quote', QuoteView),
    errors: PRICING_ERRORS,
    headers: { 409: ['Retry-After'] },
  })
  async create(@CurrentCaller() caller: Caller, @Body() input: OrderInput): Promise<{ quote: QuoteView }> {
    return { quote: await this.quotes.quote(caller, input) };
  }
}
