export type { MailLink, MailMessage } from './mail-message.js';
export { MailModule } from './mail.module.js';
export { MailService } from './mail.service.js';
export { classifySmtpFailure } from './smtp-failure.js';
export { createSmtpTransport } from './smtp-transport.js';
