export { BackOfficeModule } from './back-office.module.js';
export { LedgerVerificationService } from './ledger/ledger-verification.service.js';
