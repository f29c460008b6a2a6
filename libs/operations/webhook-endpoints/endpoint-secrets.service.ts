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

  create(): { plaintext: string; sealed: Buffer } {
    const secret = randomBytes(32);
    return { plaintext: `whsec_${secret.toString('base64')}`, sealed: seal(this.key, secret) };
  }

  /** The current secret and, for a while after a rotation, the previous one. Empty if ENCRYPTION_SECRET changed. */
  activeSecrets(endpoint: WebhookEndpoint): Buffer[] {
    const { sealedSecret, previousSealedSecret, previousSecretExpiresAt } = endpoint;
    const overlaps = previousSealedSecret && previousSecretExpiresAt && previousSecretExpiresAt > new Date();
    return (overlaps ? [sealedSecret, previousSealedSecret] : [sealedSecret]).flatMap(
      (sealed) => unseal(this.key, sealed) ?? [],
    );
  }
}
