/** Where the app is served, with a closing slash. */
export const APP_URL = new URL(document.baseURI);

/** Where the API is served, without /api/v1. */
export const SERVER_URL = new URL('..', APP_URL).href.slice(0, -1);

/** A library that adds a <style> element must give it this. */
export const CSP_NONCE = document.querySelector<HTMLMetaElement>('meta[property="csp-nonce"]')?.nonce ?? '';

/** The whole URL of a path in the app, such as `/tracks/1`. */
export const appUrl = (path: string): string => new URL(path.slice(1), APP_URL).href;
