import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { deriveKey, seal, Settings, unseal } from '#libs/platform/config';
import type { WebhookEndpoint } from './webhook-endpoint.entity.js';

/** Signing secrets are stored encrypted, so that a copy of the database cannot forge webhooks. */
@Injectable()
export class EndpointSecretsService {
  private readonly key: Buffer;

  constructor(settings: Settings) {
    this.key = deriveKey(settings, 'webhook endpoint secrets', 'ENCRYPTION_SECRET');
  }

  create(): { shown: string; sealed: Buffer } {
    const secret = randomBytes(32);
    return { shown: `whsec_${secret.toString('base64')}`, sealed: seal(this.key, secret) };
  }

  /** The current secret and, for a while after a rotation, the one before. None after ENCRYPTION_SECRET has changed. */
  inForce(endpoint: WebhookEndpoint): Buffer[] {
    const { sealedSecret, previousSealedSecret, previousSecretExpiresAt } = endpoint;
    const overlaps = previousSealedSecret && previousSecretExpiresAt && previousSecretExpiresAt > new Date();
    return (overlaps ? [sealedSecret, previousSealedSecret] : [sealedSecret]).flatMap(
      (sealed) => unseal(this.key, sealed) ?? [],
    );
  }
}
