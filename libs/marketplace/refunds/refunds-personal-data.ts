import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { sql } from '#libs/platform/database';

/** The reason is the only part of a refund that is in its author's own words. */
@Injectable()
export class RefundsPersonalData implements OnModuleInit {
  constructor(private readonly personalData: PersonalDataRegistry) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'refund_reasons',
      export: (executor, userId) =>
        executor.rows(sql`SELECT id, reason FROM refunds WHERE requested_by = ${userId} AND reason IS NOT NULL`),
      erase: async (tx, userId) => {
        await tx.run(sql`UPDATE refunds SET reason = NULL WHERE requested_by = ${userId} AND reason IS NOT NULL`);
      },
    });
  }
}
