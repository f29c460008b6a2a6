import { Injectable } from '@nestjs/common';
import { Database, type Executor, type Transaction } from '#libs/platform/database';
import { TwoFactor } from './two-factor.entity.js';

/** Lock the user's row before writing here. */
@Injectable()
export class TwoFactorsRepository {
  constructor(private readonly database: Database) {}

  find(userId: string, executor: Executor = this.database): Promise<TwoFactor | null> {
    return executor.getRepository(TwoFactor).findOneBy({ userId });
  }

  async upsert(tx: Transaction, factor: TwoFactor): Promise<void> {
    await tx.getRepository(TwoFactor).upsert(factor, ['userId']);
  }

  async update(tx: Transaction, userId: string, changes: Partial<TwoFactor>): Promise<void> {
    await tx.getRepository(TwoFactor).update({ userId }, changes);
  }

  async delete(tx: Transaction, userId: string): Promise<void> {
    await tx.getRepository(TwoFactor).delete({ userId });
  }
}
