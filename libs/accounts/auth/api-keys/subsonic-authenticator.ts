import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { CallersRepository, type SignedInAccount } from '#libs/accounts/access';
import { usernameKey } from '#libs/accounts/users';
import { isSameSecret } from '#libs/platform/config';
import { ApiKeySealer } from './api-key-sealer.js';
import { ApiKeysRepository } from './api-keys.repository.js';

/**
 * OpenSubsonic's three ways to log in. Each takes only an API key with the scope `subsonic`: the account's password
 * would get past two-factor login. Whatever is wrong, the result is undefined.
 */
@Injectable()
export class SubsonicAuthenticator {
  constructor(
    private readonly callers: CallersRepository,
    private readonly keys: ApiKeysRepository,
    private readonly sealer: ApiKeySealer,
  ) {}

  async byApiKey(secret: string): Promise<SignedInAccount | undefined> {
    const account = await this.callers.findByApiKey(secret.trim());
    return account?.apiKeyScopes?.includes('subsonic') ? account : undefined;
  }

  /** `secret` is plain text: decode an `enc:` password first. */
  async byPassword(username: string, secret: string): Promise<SignedInAccount | undefined> {
    const account = await this.byApiKey(secret);
    return account && usernameKey(account.username) === usernameKey(username) ? account : undefined;
  }

  /** `token` is the MD5 of the secret and the salt, in hexadecimal. */
  async byToken(username: string, token: string, salt: string): Promise<SignedInAccount | undefined> {
    // PostgreSQL refuses a NUL, and no name has one.
    if (username.includes('\0')) return undefined;
    // Every key is compared, so that the time taken does not depend on which one matches.
    const [key] = (await this.keys.findByUsername(username)).filter((candidate) => {
      const secret = this.sealer.unseal(candidate);
      if (secret === undefined) return false;
      return isSameSecret(token.toLowerCase(), createHash('md5').update(secret).update(salt).digest('hex'));
    });
    return key && this.callers.findByApiKeyId(key.userId, key.id);
  }
}
