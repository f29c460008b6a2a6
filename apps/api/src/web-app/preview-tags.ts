import { html, type Html } from '#libs/platform/html';

const MAX_DESCRIPTION = 200;

/** What a pasted link shows. */
export interface PagePreview {
  type: 'music.song' | 'music.album' | 'music.playlist' | 'profile';
  title: string;
  description: string;
  imageUrl: string | null;
}

function shorten(text: string): string {
  const characters = Array.from(text.replace(/\s+/g, ' ').trim());
  return characters.slice(0, MAX_DESCRIPTION).join('') + (characters.length > MAX_DESCRIPTION ? '…' : '');
}

/** The page's title and its Open Graph tags. */
export function previewTags({ type, title, description, imageUrl }: PagePreview, pageUrl: string): Html {
  const summary = shorten(description);
  return html`<title>${title} · Veza</title>
    <meta name="description" content="${summary}" />
    <meta name="twitter:card" content="summary" />
    <meta property="og:site_name" content="Veza" />
    <meta property="og:type" content="${type}" />
    <meta property="og:url" content="${pageUrl}" />
    <meta property="og:title" content="${title}" />
    <meta property="og:description" content="${summary}" />
    ${imageUrl && html`<meta property="og:image" content="${imageUrl}" />`}`;
}
