import { randomUUID } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { createTransport, type SendMailOptions } from 'nodemailer';
import { Settings } from '#libs/platform/config';
import { MetricsService } from '#libs/platform/observability';
import { asHtml, asText, type MailMessage } from './mail-message.js';
import { MailOutagesRepository } from './mail-outages.repository.js';
import { classifySmtpFailure } from './smtp-failure.js';
import { createSmtpTransport } from './smtp-transport.js';

function unsubscribeHeaders({ unsubscribeUrl }: MailMessage): object {
  if (!unsubscribeUrl) return {};
  return {
    // Prepared, so that it is not folded: some mail programs miss a link that starts on a line of its own.
    'List-Unsubscribe': { prepared: true, value: `<${new URL(unsubscribeUrl).href}>` },
    'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
  };
}

/** Call it from a job: it waits for the mail server, and throws when a retry could succeed. */
@Injectable()
export class MailService implements OnModuleInit {
  private readonly logger = new Logger(MailService.name);

  constructor(
    private readonly settings: Settings,
    private readonly outages: MailOutagesRepository,
    metrics: MetricsService,
  ) {
    metrics.gauge(
      'veza_mail_failing_seconds',
      'How long the mail server has taken no mail that it was offered',
      async () => {
        const outage = settings.SMTP_URL ? await outages.find() : null;
        return outage ? (Date.now() - outage.startedAt.getTime()) / 1000 : 0;
      },
    );
  }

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
      attachments: content.attachments,
      headers: { 'Auto-Submitted': 'auto-generated', ...unsubscribeHeaders(content) },
    };
    await (SMTP_URL ? this.sendBySmtp(SMTP_URL, message) : this.writeToFile(message));
    // The link is a credential, so no other environment logs it.
    if (APP_ENV === 'development' && content.link) {
      this.logger.log(`${content.link.label} for ${address}: ${content.link.url}`);
    }
  }

  /** Rejects from a failure of the mail server, in any process, until it next takes a mail. */
  async assertDelivering(): Promise<void> {
    if (await this.outages.find()) throw new Error('The mail server failed at the last attempt');
  }

  private async sendBySmtp(smtpUrl: string, message: SendMailOptions): Promise<void> {
    const failure = await createSmtpTransport(smtpUrl)
      .sendMail(message)
      .then(() => undefined, classifySmtpFailure);
    if (!failure) {
      // The mail is out, so an error here must not make the job send it again.
      await this.outages.end().catch((err: unknown) => this.logger.warn({ err }, 'The mail status was not updated'));
    } else if (failure.kind === 'recipient_refused') {
      this.logger.warn({ smtp_reply: failure.reason }, 'The mail server refused the recipient for good');
    } else {
      if (failure.kind === 'server') await this.outages.begin();
      throw new Error(`The mail server did not take the mail: ${failure.reason}`);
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
