import { type ConnectionAttempt, connectionAttempts, unsupportedParameters } from './database-url.js';
import { isDatabaseUnavailable } from './errors.js';
import { withClient } from './with-client.js';

export interface ResolvedConnection {
  /** For node-postgres and `connectionOptions`. */
  url: string;
  warnings: string[];
}

const resolved = new Map<string, ResolvedConnection>();

/** Only a refusal of the encryption itself leads to the next way: an outage must not weaken the connection. */
function isAboutEncryption(error: unknown): boolean {
  const { code, message } = error as { code?: string; message: string };
  // 28000 is "no pg_hba.conf entry"; "SSL required" is PgBouncer's.
  if (code === '28000' || /SSL required|does not support SSL/.test(message)) return true;
  return !isDatabaseUnavailable(error) && /CERT|UNABLE_TO_VERIFY/.test(code ?? '');
}

async function findAttempt(attempts: ConnectionAttempt[], mustBePrimary: boolean): Promise<ConnectionAttempt> {
  const refusals: unknown[] = [];
  for (const attempt of attempts) {
    try {
      await withClient(attempt.url, async (client) => {
        if (!mustBePrimary) return;
        const { rowCount } = await client.query(`SELECT WHERE current_setting('transaction_read_only') = 'on'`);
        if (rowCount) throw Object.assign(new Error('the server is read-only'), { code: '25006' });
      });
      return attempt;
    } catch (error) {
      if (!isAboutEncryption(error)) throw error;
      refusals.push(error);
    }
  }
  // What the server itself said, such as that the role does not exist, tells most.
  throw refusals.find((error) => (error as { code?: string }).code === '28000') ?? refusals.at(-1);
}

/**
 * Finds the server and the encryption that a libpq URL leads to. The process then keeps to them, so a certificate
 * that was verified at the start is verified on every later connection.
 */
export async function resolveConnection(databaseUrl: string): Promise<ResolvedConnection> {
  const known = resolved.get(databaseUrl);
  if (known) return known;
  const servers = connectionAttempts(databaseUrl);
  const failures: unknown[] = [];
  for (const attempts of servers) {
    try {
      const { url, warning } = await findAttempt(attempts, servers.length > 1);
      const warnings = unsupportedParameters(databaseUrl).map((name) => `${name} in DATABASE_URL is ignored.`);
      const connection = { url, warnings: warning ? [warning, ...warnings] : warnings };
      resolved.set(databaseUrl, connection);
      return connection;
    } catch (error) {
      failures.push(error);
    }
  }
  throw failures[0];
}
