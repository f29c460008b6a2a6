import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AudioRetentionService } from '#libs/catalog/uploads';
import { OrdersRepository } from './orders.repository.js';

/** Audio that was ever ordered outlives its track: a late payment or a won dispute can still give a licence to it. */
@Injectable()
export class OrderedAudioRetention implements OnModuleInit {
  constructor(
    private readonly retention: AudioRetentionService,
    private readonly orders: OrdersRepository,
  ) {}

  onModuleInit(): void {
    this.retention.register((executor, versionIds) => this.orders.orderedVersionsAmong(executor, versionIds));
  }
}
