import { isIP } from 'node:net';

function sharedDomain(first: string, second: string): string | undefined {
  const labels = first.split('.');
  // One label alone is a top-level domain. A browser refuses longer public suffixes, such as co.uk, by itself.
  const parents = labels.slice(0, -1).map((_, index) => labels.slice(index).join('.'));
  return parents.find((parent) => `.${second}`.endsWith(`.${parent}`));
}

/** The narrowest cookie domains that hold both the API and a front end: example.com for api. and app.example.com. */
export function sharedDomains(publicUrl: string, origins: string[] = []): string[] {
  const api = new URL(publicUrl).hostname;
  if (isIP(api)) return [];
  const pages = origins.filter((origin) => origin !== '*').map((origin) => new URL(origin).hostname);
  return [...new Set(pages.flatMap((page) => (page === api ? [] : (sharedDomain(api, page) ?? []))))];
}
