import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { RefundsRepository } from './refunds.repository.js';

/** The reason is the only part of a refund that a user has written. */
@Injectable()
export class RefundsPersonalData implements OnModuleInit {
  constructor(
    private readonly personalData: PersonalDataRegistry,
    private readonly refunds: RefundsRepository,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'refund_reasons',
      export: (executor, userId) => this.refunds.findReasons(executor, userId),
      erase: (tx, userId) => this.refunds.eraseReasons(tx, userId),
    });
  }
}
