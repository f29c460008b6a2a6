import type { Environment } from '#libs/platform/config';
import { createVezaClient, type VezaClient } from '../../../../client/index.js';
import { DataFolder } from '../development/data-folder.js';
import { isDeployed, localUrl, usesOnlySandbox } from '../development/environment.js';
import { freePort } from '../free-port.js';
import { bodyOf, waitFor } from './calls.js';

/** The server that the demo runs against. */
export interface DemoServer {
  url: string;
  admin: VezaClient;
  /** Stops the server, if the demo started it. */
  close(): Promise<void>;
}

type Server = Omit<DemoServer, 'admin'> & { isOwn: boolean };

const NEEDS_SANDBOX =
  'The demo pays through the sandbox, never a real provider. ' +
  'Run it, and any `veza dev` that it uses, without HYPERSWITCH_URL, STRIPE_SECRET_KEY and STRIPE_URL.';

async function joinServer(folder: DataFolder): Promise<Server | undefined> {
  const running = await folder.runningServer();
  if (!running) return undefined;
  if (!running.usesOnlySandbox) throw new Error(NEEDS_SANDBOX);
  console.error(`Using the server at ${running.url}.`);
  const client = createVezaClient({ baseUrl: running.url });
  const hasStarted = async (): Promise<boolean> => {
    if (!(await folder.runningServer())) throw new Error('That server has stopped. Its own output says why.');
    return (await client.GET('/api/v1/healthz').catch(() => undefined)) !== undefined;
  };
  await waitFor('the server to start', hasStarted, Boolean);
  return { url: running.url, isOwn: false, close: () => Promise.resolve() };
}

async function startServer(given: Environment): Promise<Server> {
  if (!usesOnlySandbox(given)) throw new Error(NEEDS_SANDBOX);
  console.error('No server is running, so the demo starts its own...');
  const { startDevelopment } = await import('../development/start-development.js');
  const port = await freePort();
  const development = await startDevelopment({
    LOG_LEVEL: 'error',
    ...given,
    APP_HOST: '127.0.0.1',
    APP_PORT: String(port),
    PUBLIC_URL: `http://127.0.0.1:${port}`,
    WORKER_ENABLE: 'true',
    CREATOR_SIGNUP: 'open',
    REQUIRE_VERIFIED_EMAIL: 'false',
  });
  return { url: localUrl(development.settings), isOwn: true, close: () => development.stop() };
}

/** Tries each set of credentials: ADMIN_EMAIL may have been set after the generated admin was created. */
async function signInAdmin(baseUrl: string, sources: Environment[]): Promise<VezaClient> {
  for (const { ADMIN_EMAIL: email, ADMIN_PASSWORD: password } of sources) {
    if (!email || !password) continue;
    const login = createVezaClient({ baseUrl }).POST('/api/v1/auth/login', { body: { email, password } });
    if ((await login).response.status === 401) continue;
    return createVezaClient({ baseUrl, token: (await bodyOf(login)).access_token });
  }
  throw new Error(
    'The demo reads the ledger as an admin, and could not log in as one. ' +
      'Set ADMIN_EMAIL and ADMIN_PASSWORD to an admin without two-factor login; `veza admin create` makes one.',
  );
}

/** Uses the `veza dev` that runs on DATA_DIR, or else starts one there until `close`. */
export async function findServer(given: Environment): Promise<Server> {
  if (isDeployed(given)) throw new Error(`APP_ENV is ${given.APP_ENV}, and the demo is for development and test.`);
  return (await joinServer(new DataFolder(given))) ?? startServer(given);
}

/** The same server, with its admin signed in. */
export async function connectToServer(given: Environment): Promise<DemoServer> {
  const server = await findServer(given);
  try {
    return { ...server, admin: await signInAdmin(server.url, [given, await new DataFolder(given).secrets()]) };
  } catch (error) {
    await server.close();
    throw error;
  }
}
