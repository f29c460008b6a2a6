import { html } from '#libs/platform/html';

export interface MailLink {
  label: string;
  url: string;
}

/** The content of a mail, from which its text and HTML parts are rendered. */
export interface MailMessage {
  subject: string;
  paragraphs: string[];
  link?: MailLink;
  /** Shown at the foot, and offered to mail programs, which POST to it (RFC 8058). */
  unsubscribeUrl?: string;
  footerLink?: MailLink;
  attachments?: { filename: string; contentType: string; content: string }[];
}

function footerOf({ unsubscribeUrl: url, footerLink }: MailMessage): MailLink[] {
  return [...(url ? [{ label: 'Unsubscribe', url }] : []), ...(footerLink ? [footerLink] : [])];
}

export function asText(message: MailMessage): string {
  const links = [...(message.link ? [message.link] : []), ...footerOf(message)];
  return `${[...message.paragraphs, ...links.map(({ label, url }) => `${label}:\n${url}`)].join('\n\n')}\n`;
}

export function asHtml(message: MailMessage): string {
  const { subject, paragraphs, link } = message;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>${subject}</title>
      </head>
      <body style="font-family: sans-serif; line-height: 1.5">
        ${paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}
        ${link && html`<p><a href="${link.url}">${link.label}</a></p>`}
        ${footerOf(message).map(
          ({ label, url }) =>
            html`<p>
              <small><a href="${url}">${label}</a></small>
            </p>`,
        )}
      </body>
    </html>`.toString();
}
