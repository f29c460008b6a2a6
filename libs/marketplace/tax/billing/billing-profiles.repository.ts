import { Injectable } from '@nestjs/common';
import type { Executor } from '#libs/platform/database';
import { BillingProfile } from './billing-profile.entity.js';
import { type BillingView, toBillingView } from './billing.dto.js';

@Injectable()
export class BillingProfilesRepository {
  async find(executor: Executor, userId: string): Promise<BillingView | null> {
    const profile = await executor.getRepository(BillingProfile).findOneBy({ userId });
    return profile && toBillingView(profile);
  }

  async save(executor: Executor, userId: string, billing: BillingView): Promise<void> {
    await executor.getRepository(BillingProfile).upsert({ userId, ...billing }, ['userId']);
  }

  async delete(executor: Executor, userId: string): Promise<void> {
    await executor.getRepository(BillingProfile).delete({ userId });
  }
}
