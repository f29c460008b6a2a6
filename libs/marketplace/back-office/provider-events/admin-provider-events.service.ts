import { Injectable } from '@nestjs/common';
import { ProviderEventsRepository } from '#libs/marketplace/provider-webhooks';
import { type ProviderEventsQuery, type ProviderEventView, toProviderEventView } from './provider-event.dto.js';

export interface ProviderEventPage {
  provider_events: ProviderEventView[];
  next_cursor: string | null;
}

@Injectable()
export class AdminProviderEventsService {
  constructor(private readonly providerEvents: ProviderEventsRepository) {}

  async list(query: ProviderEventsQuery): Promise<ProviderEventPage> {
    const { rows, nextCursor } = await this.providerEvents.list(query);
    return { provider_events: rows.map(toProviderEventView), next_cursor: nextCursor };
  }
}
