import { isDeepStrictEqual } from 'node:util';
import { type Definition, DEFINITIONS, findIgnoredSettings, type Settings } from '#libs/platform/config';
import { type Check, fault, type Finding, found, reasonOf, warning } from './finding.js';

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1])$/;
const PUBLIC_URL_TIMEOUT = 10_000;

export const settingsCheck: Check = {
  name: 'settings',
  run: ({ isDeployed, TRUST_PROXY, PUBLIC_URL }) =>
    found(
      ...findIgnoredSettings().map((text) => warning(text, 'Correct or remove it.')),
      !isDeployed && warning('Veza is in development or test mode, with loose limits.', 'Set APP_ENV=production.'),
      TRUST_PROXY === 0 &&
        /^https:/i.test(PUBLIC_URL) &&
        warning('All clients behind the TLS proxy share one rate limit.', 'Set TRUST_PROXY to the number of proxies.'),
    ),
  remedy: 'Correct the .env file.',
};

function departuresFromRecommended(settings: Settings): Finding[] {
  return Object.entries<Definition>(DEFINITIONS).flatMap(([name, { recommended, format }]) =>
    recommended && !isDeepStrictEqual(settings[name as keyof Settings], format.parse(recommended.value))
      ? [warning(recommended.risk, `Set ${name}=${recommended.value}.`)]
      : [],
  );
}

export const policiesCheck: Check = {
  name: 'policies',
  run: (settings) =>
    found(
      ...departuresFromRecommended(settings),
      !settings.METRICS_TOKEN && warning('Anyone who reaches /metrics can read it.', 'Set METRICS_TOKEN.'),
      settings.CORS_ALLOWED_ORIGINS?.includes('*') === true &&
        warning('Any site may call the API.', 'List your front ends in CORS_ALLOWED_ORIGINS.'),
      settings.SELLER_TRANSFER_DELAY < settings.REFUND_WINDOW &&
        warning(
          'Sellers are paid while buyers can still get a refund.',
          'Raise SELLER_TRANSFER_DELAY to REFUND_WINDOW.',
        ),
      settings.REFUND_RECONCILE_AFTER === 'off' &&
        warning('A lost webhook is never made up for.', 'Unset REFUND_RECONCILE_AFTER.'),
    ),
  remedy: 'Correct the settings.',
};

async function probePublicUrl(publicUrl: string): Promise<Finding | false> {
  const options = { redirect: 'manual', signal: AbortSignal.timeout(PUBLIC_URL_TIMEOUT) } as const;
  // Veza may not be started yet, and some networks do not let a machine reach its own public address.
  const notReached = (reason: string): Finding =>
    warning(
      `Veza does not answer at PUBLIC_URL (${reason}).`,
      'Start it, and check DNS, the certificate and the proxy.',
    );
  try {
    const response = await fetch(`${publicUrl}/api/v1/healthz`, options);
    const body = (await response.json().catch(() => null)) as { status?: unknown } | null;
    if (response.status >= 500) return notReached(`status ${response.status}`);
    return (
      body?.status !== 'ok' &&
      fault(`Something other than Veza answers at PUBLIC_URL (status ${response.status}).`, publicUrlCheck.remedy)
    );
  } catch (error) {
    return notReached(reasonOf(error));
  }
}

export const publicUrlCheck: Check = {
  name: 'public url',
  async run({ PUBLIC_URL, isDeployed }) {
    const { hostname, protocol } = new URL(PUBLIC_URL);
    const unfit = found(
      LOOPBACK.test(hostname) && fault('Links in answers and mail point at this machine only.', publicUrlCheck.remedy),
      protocol !== 'https:' &&
        fault('PUBLIC_URL is not https, so tokens travel in clear.', 'Put a TLS proxy in front.'),
    );
    return isDeployed && unfit.length > 0 ? unfit : found(await probePublicUrl(PUBLIC_URL));
  },
  remedy: 'Set PUBLIC_URL to where clients reach the API, without /api/v1.',
};
