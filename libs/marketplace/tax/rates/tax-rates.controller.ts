import { Body, Controller, Get, Param, Put } from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import { Access, type Caller, CurrentCaller } from '#libs/accounts/access';
import { Route, wrapped } from '#libs/platform/http';
import { parseCountry } from '../countries.js';
import { TaxRateInput, TaxRatesView, TaxRateView } from './tax-rate.dto.js';
import { TaxRatesService } from './tax-rates.service.js';

@ApiTags('Admin')
@Controller('admin/tax-rates')
export class TaxRatesController {
  constructor(private readonly rates: TaxRatesService) {}

  @Get()
  @Access('admin')
  @Route({
    id: 'listTaxRates',
    summary: 'Read the table of tax rates',
    description: 'Past and future rates too. A country with no rate in force is not taxed.',
    returns: TaxRatesView,
  })
  async list(): Promise<TaxRatesView> {
    return { tax_rates: await this.rates.list() };
  }

  @Put(':country')
  @Access('admin')
  @ApiParam({
    name: 'country',
    description: 'ISO 3166-1, in any letter case.',
    schema: { type: 'string', example: 'DE' },
  })
  @Route({
    id: 'setTaxRate',
    summary: "Set a country's tax rate",
    description: 'It replaces a rate with the same `valid_from`. Orders keep the rate that they were made with.',
    returns: wrapped('tax_rate', TaxRateView),
  })
  async set(
    @CurrentCaller() caller: Caller,
    @Param('country') country: string,
    @Body() input: TaxRateInput,
  ): Promise<{ tax_rate: TaxRateView }> {
    return { tax_rate: await this.rates.set(caller, parseCountry(country), input) };
  }
}
