import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PersonalDataRegistry } from '#libs/accounts/users';
import { Keyset } from '#libs/platform/http';
import { IdempotencyService } from '#libs/platform/idempotency';
import { toLicenseView } from './licenses/license.dto.js';
import { LicensesRepository } from './licenses/licenses.repository.js';
import { OrderViewsRepository } from './order-views.repository.js';

/** Orders are kept after their buyer's account is deleted: they are accounting records, and hold only its id. */
@Injectable()
export class OrdersPersonalData implements OnModuleInit {
  constructor(
    private readonly personalData: PersonalDataRegistry,
    private readonly orderViews: OrderViewsRepository,
    private readonly licenses: LicensesRepository,
    private readonly idempotency: IdempotencyService,
  ) {}

  onModuleInit(): void {
    this.personalData.register({
      name: 'purchases',
      export: async (executor, id) => ({
        orders: await Keyset.readAllPages((page) =>
          this.orderViews.list({ id, role: 'user' }, { ...page, buyerId: id }, executor),
        ),
        licenses: (await Keyset.readAllPages((page) => this.licenses.list(id, page, executor))).map(toLicenseView),
      }),
      erase: (tx, userId) => this.idempotency.forget(tx, userId),
    });
  }
}
