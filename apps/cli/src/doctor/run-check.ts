import type { Settings } from '#libs/platform/config';
import { withTimeout } from '#libs/platform/observability';
import { type Check, fault, type Finding, reasonOf } from './finding.js';
import { hideSecrets } from './hide-secrets.js';

const CHECK_TIMEOUT = 45_000;

/** Never rejects: a check that throws or hangs is a fault. */
export async function runCheck(check: Check, settings: Settings): Promise<Finding[]> {
  const findings = await withTimeout(CHECK_TIMEOUT, Promise.resolve(settings).then(check.run)).catch(
    (error: unknown) => [fault(reasonOf(error), check.remedy)],
  );
  return findings.map((finding) => ({
    ...finding,
    problem: hideSecrets(finding.problem, settings).replace(/\s+/g, ' '),
  }));
}
