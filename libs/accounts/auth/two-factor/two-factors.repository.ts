import { Injectable } from '@nestjs/common';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { TwoFactor } from './two-factor.entity.js';

/** Whoever writes here holds the lock on the user's row. */
@Injectable()
export class TwoFactorsRepository {
  constructor(private readonly database: Database) {}

  find(userId: string, executor: Executor = this.database): Promise<TwoFactor | null> {
    return executor.orm((manager) => manager.findOneBy(TwoFactor, { userId }));
  }

  async replace(tx: Transaction, factor: TwoFactor): Promise<void> {
    await tx.orm((manager) => manager.upsert(TwoFactor, factor, ['userId']));
  }

  async update(tx: Transaction, userId: string, changes: Partial<TwoFactor>): Promise<void> {
    await tx.orm((manager) => manager.update(TwoFactor, { userId }, changes));
  }

  async delete(tx: Transaction, userId: string): Promise<void> {
    await tx.orm((manager) => manager.delete(TwoFactor, { userId }));
  }
}
