import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Caller } from '#libs/accounts/access';
import { AuditService } from '#libs/accounts/audit';
import { Settings } from '#libs/platform/config';
import { Database, type Transaction } from '#libs/platform/database';
import { type PageQuery, Problem } from '#libs/platform/http';
import { EndpointDisabler } from './endpoint-disabler.js';
import { EndpointSecretsService } from './endpoint-secrets.service.js';
import { namesPrivateHost } from './target-guard.js';
import {
  type CreateWebhookEndpointInput,
  toEndpointView,
  type UpdateWebhookEndpointInput,
  type WebhookEndpointView,
  type WebhookEndpointWithSecretView,
} from './webhook-endpoint.dto.js';
import type { WebhookEndpoint } from './webhook-endpoint.entity.js';
import { WebhookEndpointsRepository } from './webhook-endpoints.repository.js';

export const ENDPOINTS_PER_USER = 10;
const SECRET_OVERLAP = 24 * 3_600_000;

export interface WebhookEndpointPage {
  webhook_endpoints: WebhookEndpointView[];
  next_cursor: string | null;
}

export function orNotFound(endpoint: WebhookEndpoint | null): WebhookEndpoint {
  if (!endpoint) throw Problem.notFound('webhook endpoint');
  return endpoint;
}

@Injectable()
export class WebhookEndpointsService {
  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly endpoints: WebhookEndpointsRepository,
    private readonly secrets: EndpointSecretsService,
    private readonly disabler: EndpointDisabler,
    private readonly audit: AuditService,
  ) {}

  create(caller: Caller, { url, events }: CreateWebhookEndpointInput): Promise<WebhookEndpointWithSecretView> {
    this.assertAllowedTarget(url);
    const { plaintext, sealed } = this.secrets.create();
    return this.database.transaction(async (tx) => {
      if ((await this.endpoints.lockOwnerAndCount(tx, caller.id)) >= ENDPOINTS_PER_USER) {
        const detail = `An account can have ${ENDPOINTS_PER_USER} webhook endpoints. Delete one first.`;
        throw new Problem(409, 'too_many_endpoints', detail);
      }
      const fields = { id: randomUUID(), ownerId: caller.id, url, events: [...new Set(events)], sealedSecret: sealed };
      const endpoint = await this.endpoints.insert(tx, fields);
      await this.recordAudit(tx, caller, 'created', endpoint.id);
      return { ...toEndpointView(endpoint), secret: plaintext };
    });
  }

  async list(caller: Caller, query: PageQuery): Promise<WebhookEndpointPage> {
    const page = await this.endpoints.findPage(caller.id, query);
    return { webhook_endpoints: page.rows.map(toEndpointView), next_cursor: page.nextCursor };
  }

  async get(id: string): Promise<WebhookEndpointView> {
    return toEndpointView(orNotFound(await this.endpoints.find(id)));
  }

  update(caller: Caller, id: string, body: UpdateWebhookEndpointInput): Promise<WebhookEndpointView> {
    if (body.url) this.assertAllowedTarget(body.url);
    return this.database.transaction(async (tx) => {
      const endpoint = orNotFound(await this.endpoints.lock(tx, id));
      const { url = endpoint.url, events = endpoint.events, status } = body;
      const isReEnabled = status === 'enabled' && endpoint.disabledReason !== null;
      await this.endpoints.update(tx, id, {
        url,
        events: [...new Set(events)],
        disabledReason: isReEnabled ? null : endpoint.disabledReason,
        failingSince: isReEnabled || url !== endpoint.url ? null : endpoint.failingSince,
      });
      await this.recordAudit(tx, caller, 'updated', id);
      if (status === 'disabled' && !endpoint.disabledReason) await this.disabler.disable(tx, id, 'owner', caller.id);
      return toEndpointView(orNotFound(await this.endpoints.lock(tx, id)));
    });
  }

  rotateSecret(caller: Caller, id: string): Promise<WebhookEndpointWithSecretView> {
    const { plaintext, sealed } = this.secrets.create();
    return this.database.transaction(async (tx) => {
      const endpoint = orNotFound(await this.endpoints.lock(tx, id));
      await this.endpoints.update(tx, id, {
        sealedSecret: sealed,
        previousSealedSecret: endpoint.sealedSecret,
        previousSecretExpiresAt: new Date(Date.now() + SECRET_OVERLAP),
      });
      await this.recordAudit(tx, caller, 'secret_rotated', id);
      return { ...toEndpointView(endpoint), secret: plaintext };
    });
  }

  remove(caller: Caller, id: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      orNotFound(await this.endpoints.lock(tx, id));
      await this.endpoints.remove(tx, id);
      await this.recordAudit(tx, caller, 'deleted', id);
    });
  }

  /** Rejects what the URL alone rules out. The addresses that a name resolves to are checked at each delivery. */
  private assertAllowedTarget(text: string): void {
    const url = new URL(text);
    if (url.username || url.password) {
      throw Problem.invalid({ field: 'url', message: 'must not hold a user name or password; check the signature' });
    }
    if (!this.settings.WEBHOOK_ALLOW_PRIVATE_TARGETS && namesPrivateHost(url)) {
      throw Problem.invalid({ field: 'url', message: 'must be public, not a loopback, private or link-local address' });
    }
  }

  private recordAudit(tx: Transaction, caller: Caller, verb: string, resourceId: string): Promise<void> {
    const resourceType = 'webhook_endpoint';
    return this.audit.record(tx, { actorId: caller.id, action: `${resourceType}.${verb}`, resourceType, resourceId });
  }
}
