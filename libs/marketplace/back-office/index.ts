export { BackOfficeModule } from './back-office.module.js';
export { verifyBooks } from './verify/verify-books.js';
