import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AttachmentsService, AudioRetentionService } from '#libs/catalog/uploads';
import { OrderedFilesRepository } from './files/ordered-files.repository.js';
import { OrdersRepository } from './orders.repository.js';

/** Keeps ordered audio and stems after they are deleted: a late payment or a won dispute can still license them. */
@Injectable()
export class OrderedAudioRetention implements OnModuleInit {
  constructor(
    private readonly retention: AudioRetentionService,
    private readonly orders: OrdersRepository,
    private readonly attachments: AttachmentsService,
    private readonly orderedFiles: OrderedFilesRepository,
  ) {}

  onModuleInit(): void {
    this.retention.register((executor, versionIds) => this.orders.findOrderedVersionIds(executor, versionIds));
    this.attachments.register((executor, ids) => this.orderedFiles.findOrderedAttachmentIds(executor, ids));
  }
}
