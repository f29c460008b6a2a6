/** The content of a mail, from which its text and HTML parts are rendered. */
export interface MailMessage {
  subject: string;
  paragraphs: string[];
  link?: { label: string; url: string };
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function asText({ paragraphs, link }: MailMessage): string {
  return `${[...paragraphs, ...(link ? [`${link.label}:\n${link.url}`] : [])].join('\n\n')}\n`;
}

export function asHtml({ subject, paragraphs, link }: MailMessage): string {
  const blocks = paragraphs.map(escapeHtml);
  if (link) blocks.push(`<a href="${escapeHtml(link.url)}">${escapeHtml(link.label)}</a>`);
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>${escapeHtml(subject)}</title></head>
<body style="font-family: sans-serif; line-height: 1.5">
${blocks.map((block) => `<p>${block}</p>`).join('\n')}
</body>
</html>
`;
}
