import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AudioRetentionService } from '#libs/catalog/uploads';
import { OrdersRepository } from './orders.repository.js';

/** Keeps ordered audio after its track is deleted: a late payment or a won dispute can still license it. */
@Injectable()
export class OrderedAudioRetention implements OnModuleInit {
  constructor(
    private readonly retention: AudioRetentionService,
    private readonly orders: OrdersRepository,
  ) {}

  onModuleInit(): void {
    this.retention.register((executor, versionIds) => this.orders.findOrderedVersionIds(executor, versionIds));
  }
}
