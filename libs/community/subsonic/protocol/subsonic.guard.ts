import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request } from 'express';
import type { SignedInAccount } from '#libs/accounts/access';
import { SubsonicAuthenticator } from '#libs/accounts/auth';
import { SubsonicError } from './subsonic-error.js';
import { SubsonicParameters } from './subsonic-parameters.js';

const HINT = 'Use the secret of an API key with the scope subsonic, not the password of the account.';

const decodePassword = (written: string): string =>
  written.startsWith('enc:') ? Buffer.from(written.slice('enc:'.length), 'hex').toString() : written;

/** Logs a request in by API key, by token and salt, or by password. */
@Injectable()
export class SubsonicGuard implements CanActivate {
  constructor(private readonly authenticator: SubsonicAuthenticator) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request>();
    const account = await this.logIn(new SubsonicParameters(request));
    // A secret that sits in a phone must not open other people's private tracks, so an admin is a listener here.
    request.user = { ...account, role: 'user' } satisfies SignedInAccount;
    return true;
  }

  private async logIn(parameters: SubsonicParameters): Promise<SignedInAccount> {
    const apiKey = parameters.optional('apiKey');
    if (apiKey === undefined) return this.logInByName(parameters);
    if (['u', 'p', 't', 's'].some((name) => parameters.optional(name))) {
      throw new SubsonicError('conflictingLogins', 'Send apiKey alone, without u, p, t or s.');
    }
    const account = await this.authenticator.byApiKey(apiKey);
    if (!account) throw new SubsonicError('invalidKey', `The API key is not valid. ${HINT}`);
    return account;
  }

  private async logInByName(parameters: SubsonicParameters): Promise<SignedInAccount> {
    const username = parameters.required('u').trim();
    const token = parameters.optional('t');
    if (token !== undefined && parameters.optional('p') !== undefined) {
      throw new SubsonicError('conflictingLogins', 'Send either p, or t with s.');
    }
    const account = await (token === undefined
      ? this.authenticator.byPassword(username, decodePassword(parameters.required('p')))
      : this.authenticator.byToken(username, token, parameters.required('s')));
    if (!account) throw new SubsonicError('wrongCredentials', `Wrong username or password. ${HINT}`);
    return account;
  }
}
