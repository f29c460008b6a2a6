import { Injectable, Logger } from '@nestjs/common';
import type { ApiKey } from '#libs/accounts/access';
import { deriveKey, seal, Settings, unseal } from '#libs/platform/config';

/** Encrypts the secrets that OpenSubsonic's token login has to read back. */
@Injectable()
export class ApiKeySealer {
  private readonly logger = new Logger(ApiKeySealer.name);
  private readonly key: Buffer;

  constructor(settings: Settings) {
    this.key = deriveKey(settings, 'api key secrets', 'ENCRYPTION_SECRET');
  }

  seal(keyId: string, secret: string): Buffer {
    return seal(this.key, Buffer.from(secret), keyId);
  }

  /** Undefined for a key whose secret is not kept, or cannot be read any more. */
  unseal({ id, sealedSecret }: ApiKey): string | undefined {
    if (!sealedSecret) return undefined;
    const secret = unseal(this.key, sealedSecret, id);
    if (!secret) this.logger.warn({ key_id: id }, 'ENCRYPTION_SECRET has changed: this key cannot log in by token');
    return secret?.toString();
  }
}
