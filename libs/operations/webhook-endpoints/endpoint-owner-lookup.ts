import { Injectable } from '@nestjs/common';
import type { Caller, OwnerLookup } from '#libs/accounts/access';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';

@Injectable()
export class EndpointOwnerLookup implements OwnerLookup {
  readonly subject = 'webhook endpoint';

  constructor(private readonly endpoints: WebhookEndpointsRepository) {}

  async ownerOf(id: string, caller: Caller): Promise<string | undefined> {
    const ownerId = (await this.endpoints.find(id))?.ownerId;
    return ownerId === caller.id || caller.role === 'admin' ? ownerId : undefined;
  }
}
