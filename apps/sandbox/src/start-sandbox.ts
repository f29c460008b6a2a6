import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { controlRoutes, vezaUrlsSchema } from './control/routes.js';
import { createSandboxServer } from './http/server.js';
import { hyperswitchRoutes } from './hyperswitch/routes.js';
import { checkoutRoutes } from './pages/checkout.js';
import { onboardingRoutes } from './pages/onboarding.js';
import { SandboxServices } from './services.js';
import type { Secrets } from './state/stored-settings.js';
import { Journal } from './state/journal.js';
import { stripeRoutes } from './stripe/routes.js';

export interface SandboxOptions {
  /** Where Veza's replicas listen, such as http://127.0.0.1:8080. Webhooks go to each in turn. */
  vezaUrls: string[];
  /** Where the state is kept. Without it, the state is in memory only. */
  folder?: string;
  /** Defaults to the port of the last run if that is free, and otherwise to any free port. */
  port?: number;
  /** APP_ENV, where it comes from a file rather than the process's environment. */
  appEnv?: string;
  /** Called as soon as Veza has accepted a webhook. */
  onDelivered?: SandboxServices['outbox']['onDelivered'];
}

export interface RunningSandbox {
  url: string;
  /** The settings that point Veza at the sandbox. */
  settings: Secrets & { HYPERSWITCH_URL: string; STRIPE_URL: string };
  stop(): Promise<void>;
}

function checkOptions({ appEnv, vezaUrls }: SandboxOptions): void {
  for (const name of [appEnv, process.env.APP_ENV]) {
    if (name && /^(staging|production)$/i.test(name.trim())) {
      throw new Error(`The sandbox takes payments that nobody made, so it does not run when APP_ENV is ${name}.`);
    }
  }
  if (!vezaUrlsSchema.safeParse(vezaUrls).success) throw new Error("Veza's address must be an http:// URL.");
}

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

export async function startSandbox(options: SandboxOptions): Promise<RunningSandbox> {
  checkOptions(options);
  const journal = new Journal(options.folder);
  const services = new SandboxServices(journal, options.vezaUrls);
  services.outbox.onDelivered = options.onDelivered;
  const { storedSettings } = services;
  const routes = [hyperswitchRoutes, stripeRoutes, checkoutRoutes, onboardingRoutes, controlRoutes];
  const server = createSandboxServer(routes.flatMap((routesOf) => routesOf(services)));
  storedSettings.port = await listen(server, options.port ?? storedSettings.port).catch((error: unknown) => {
    if (options.port === undefined) return listen(server, 0);
    journal.close();
    throw error;
  });
  services.outbox.resume();
  services.refunds.resume();
  return {
    url: storedSettings.url,
    settings: { ...storedSettings.secrets, HYPERSWITCH_URL: storedSettings.url, STRIPE_URL: storedSettings.url },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      services.timers.stop();
      services.webhookSender.stop();
      journal.close();
      await closed;
    },
  };
}
