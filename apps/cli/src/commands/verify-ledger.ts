import { LedgerVerificationService } from '#libs/marketplace/back-office';
import { withApplication } from './with-application.js';

export async function verifyLedger(): Promise<void> {
  console.error('Checking the books...');
  const { ok, problems } = await withApplication((app) => app.get(LedgerVerificationService).verify());
  for (const { check, subject_id: subject, detail } of problems) console.log(`${check} ${subject}: ${detail}`);
  if (!ok) throw new Error(`The books have ${problems.length === 1 ? '1 problem' : `${problems.length} problems`}.`);
  console.log('The books are in order.');
}
