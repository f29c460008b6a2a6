import { randomUUID } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { createTransport, type SendMailOptions } from 'nodemailer';
import { Settings } from '#libs/platform/config';
import { asHtml, asText, type MailMessage } from './mail-message.js';

// nodemailer's defaults are up to ten minutes, during which an unresponsive server would block a worker.
const SMTP_TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 15_000, socketTimeout: 30_000 };

/** Call it from a job: it waits for the mail server, and throws when a retry could succeed. */
@Injectable()
export class MailService implements OnModuleInit {
  private readonly logger = new Logger(MailService.name);

  constructor(private readonly settings: Settings) {}

  onModuleInit(): void {
    if (this.settings.isDeployed && !this.settings.SMTP_URL) {
      this.logger.warn('SMTP_URL is unset: verification and reset mail goes to DATA_DIR/mail and reaches nobody');
    }
  }

  async send(address: string, content: MailMessage): Promise<void> {
    const { SMTP_URL, MAIL_FROM, APP_ENV } = this.settings;
    const message = {
      from: MAIL_FROM,
      to: { name: '', address },
      subject: content.subject,
      text: asText(content),
      html: asHtml(content),
      headers: { 'Auto-Submitted': 'auto-generated' },
    };
    await (SMTP_URL ? this.sendBySmtp(SMTP_URL, message) : this.writeToFile(message));
    // The link is a credential, so no other environment logs it.
    if (APP_ENV === 'development' && content.link) {
      this.logger.log(`${content.link.label} for ${address}: ${content.link.url}`);
    }
  }

  private async sendBySmtp(smtpUrl: string, message: SendMailOptions): Promise<void> {
    const url = new URL(smtpUrl);
    for (const [name, timeout] of Object.entries(SMTP_TIMEOUTS)) {
      if (!url.searchParams.has(name)) url.searchParams.set(name, String(timeout));
    }
    try {
      await createTransport(url.href).sendMail(message);
    } catch (error) {
      const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
      if (command !== 'RCPT TO' || responseCode < 550) throw error;
      this.logger.warn({ smtp_status: responseCode }, 'The mail server refused the recipient for good');
    }
  }

  private async writeToFile(message: SendMailOptions): Promise<void> {
    const composed = await createTransport({ streamTransport: true, buffer: true }).sendMail(message);
    const folder = join(this.settings.DATA_DIR, 'mail');
    const path = join(folder, `${new Date().toISOString().replaceAll(':', '')}-${randomUUID().slice(0, 8)}`);
    await mkdir(folder, { recursive: true, mode: 0o700 });
    // Renamed when complete, so that a program watching the folder never reads half a file.
    await writeFile(`${path}.part`, composed.message, { mode: 0o600 });
    await rename(`${path}.part`, `${path}.eml`);
  }
}
