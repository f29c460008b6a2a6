/** Downloads without leaving the page, even if the server refuses. With no name, the server's is used. */
export function saveUrl(url: string, name = ''): void {
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
}

const KEEP_BLOB_MS = 60_000;

export function saveText(text: string | Blob, name: string): void {
  // Whatever it is, the browser must save it and never show it as a page of this site.
  const url = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  saveUrl(url, name);
  setTimeout(() => URL.revokeObjectURL(url), KEEP_BLOB_MS);
}
