import { html } from '#libs/platform/html';

/** The content of a mail, from which its text and HTML parts are rendered. */
export interface MailMessage {
  subject: string;
  paragraphs: string[];
  link?: { label: string; url: string };
}

export function asText({ paragraphs, link }: MailMessage): string {
  return `${[...paragraphs, ...(link ? [`${link.label}:\n${link.url}`] : [])].join('\n\n')}\n`;
}

export function asHtml({ subject, paragraphs, link }: MailMessage): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>${subject}</title>
      </head>
      <body style="font-family: sans-serif; line-height: 1.5">
        ${paragraphs.map((paragraph) => html`<p>${paragraph}</p>`)}
        ${link && html`<p><a href="${link.url}">${link.label}</a></p>`}
      </body>
    </html>`.toString();
}
