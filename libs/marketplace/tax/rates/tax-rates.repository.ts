import { Injectable } from '@nestjs/common';
import { LessThanOrEqual } from 'typeorm';
import type { Executor } from '#libs/platform/database';
import { TaxRate } from './tax-rate.entity.js';

@Injectable()
export class TaxRatesRepository {
  findInForce(executor: Executor, country: string, at: Date): Promise<TaxRate | null> {
    return executor
      .getRepository(TaxRate)
      .findOne({ where: { country, validFrom: LessThanOrEqual(at) }, order: { validFrom: 'DESC' } });
  }
}
