export { html, type Html, type HtmlValue, isolated, trustedHtml } from './html.js';
export { printablePage } from './printable-page.js';
export { cspHash, HTML_PAGE, sendPrintablePage } from './send-page.js';
