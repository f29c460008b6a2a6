import { Injectable } from '@nestjs/common';
import { LessThanOrEqual } from 'typeorm';
import { type Executor, sql, type Transaction } from '#libs/platform/database';
import { TaxRate } from './tax-rate.entity.js';

@Injectable()
export class TaxRatesRepository {
  findInForce(executor: Executor, country: string, at: Date): Promise<TaxRate | null> {
    return executor
      .getRepository(TaxRate)
      .findOne({ where: { country, validFrom: LessThanOrEqual(at) }, order: { validFrom: 'DESC' } });
  }

  findAll(executor: Executor): Promise<TaxRate[]> {
    return executor.getRepository(TaxRate).find({ order: { country: 'ASC', validFrom: 'DESC' } });
  }

  /** One change at a time. Orders read the table all the same. */
  async lock(tx: Transaction): Promise<void> {
    await tx.execute(sql`SELECT pg_advisory_xact_lock(hashtext('veza.tax-rates'))`);
  }

  async save(tx: Transaction, rate: TaxRate): Promise<void> {
    await tx.getRepository(TaxRate).upsert(rate, ['country', 'validFrom']);
  }
}
