import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import Provider from 'oidc-provider';
import { freePort } from './free-port.js';

const CLIENT = { client_id: 'veza', client_secret: 'the secret of the test client' };
const LOGIN_PAGE = '<!doctype html><form><input name="login" aria-label="Login"><button>Continue</button></form>';

/**
 * `oidc-provider` on loopback, with a login page that takes any subject. It is reached as `localhost`, which to a
 * browser is another site than Veza's 127.0.0.1. The same port under that address is an empty front end.
 */
export class IdentityProvider {
  /** By subject. */
  readonly claims = new Map<string, object>();
  readonly issuer: string;
  readonly appUrl: string;
  isDown = false;
  private readonly server = createServer();

  private constructor(private readonly port: number) {
    this.issuer = `http://localhost:${port}`;
    this.appUrl = `http://127.0.0.1:${port}/app`;
  }

  static async prepare() {
    return new IdentityProvider(await freePort());
  }

  get settings() {
    return {
      OIDC_ISSUER: this.issuer,
      OIDC_CLIENT_ID: CLIENT.client_id,
      OIDC_CLIENT_SECRET: CLIENT.client_secret,
      CORS_ALLOWED_ORIGINS: new URL(this.appUrl).origin,
    };
  }

  async start(vezaUrl: string) {
    const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const provider = new Provider(this.issuer, {
      clients: [{ ...CLIENT, redirect_uris: [`${vezaUrl}/api/v1/auth/oidc/callback`] }],
      jwks: { keys: [privateKey.export({ format: 'jwk' })] },
      claims: { email: ['email', 'email_verified'], profile: ['preferred_username'] },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, ...this.claims.get(sub) }) }),
    });
    const serveProtocol = provider.callback();
    this.server.on('request', (request: IncomingMessage, response: ServerResponse) => {
      if (this.isDown) request.socket.destroy();
      else if (request.url!.startsWith('/app')) response.setHeader('Content-Type', 'text/html').end('<p>App</p>');
      else if (!request.url!.startsWith('/interaction/')) void serveProtocol(request, response);
      else this.interact(provider, request, response).catch((error: unknown) => response.destroy(error as Error));
    });
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  /** An empty login is a refusal. */
  private async interact(provider: Provider, request: IncomingMessage, response: ServerResponse) {
    const accountId = new URL(request.url!, this.issuer).searchParams.get('login');
    if (accountId === null) return void response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
    if (accountId === '') return provider.interactionFinished(request, response, { error: 'access_denied' });
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    return provider.interactionFinished(request, response, result);
  }
}
