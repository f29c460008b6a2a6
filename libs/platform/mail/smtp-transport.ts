import { createTransport, type Transporter } from 'nodemailer';

// nodemailer's defaults are up to ten minutes, during which an unresponsive server would block a worker.
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 15_000, socketTimeout: 30_000 };
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1])$/i;

/** Options in the URL's query win over these defaults. */
export function createSmtpTransport(smtpUrl: string): Transporter {
  const url = new URL(smtpUrl);
  // A mail server on this machine has a self-signed certificate, or one for its public name, and no network to cross.
  const tls = LOOPBACK.test(url.hostname) ? { 'tls.rejectUnauthorized': false } : {};
  for (const [name, value] of Object.entries({ ...TIMEOUTS, ...tls })) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return createTransport(url.href);
}
