import { type Client, expectStatus } from './client.js';

export async function documentsOf(api: Client, { id }: { id: string }): Promise<any[]> {
  return (await expectStatus(200, api.get(`/marketplace/orders/${id}/documents`))).documents;
}

export async function agreementsOf(api: Client, { id }: { id: string }): Promise<any[]> {
  return (await expectStatus(200, api.get(`/marketplace/orders/${id}/agreements`))).agreements;
}

export async function pageAt(api: Client, url: string) {
  const answer = await api.get(url);
  await expectStatus(200, answer);
  return answer.bytes.toString();
}

/** What a reader sees of a printable page, on one line. */
export function textOf(page: string) {
  return page
    .slice(page.indexOf('<body>'))
    .replace(/<\/?bdi\s*>/g, '')
    .replace(/(<[^>]*>|\s)+/g, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)))
    .trim();
}
