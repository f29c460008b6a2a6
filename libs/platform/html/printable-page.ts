import { html, type Html, trustedHtml } from './html.js';

const STYLE = trustedHtml(`<style>
@page { margin: 18mm }
body { font: 11pt/1.45 system-ui, sans-serif; color: #111; background: #fff; max-width: 46rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.7em; margin: 0 0 .6em }
h2 { font-size: 1em; margin: 1.6em 0 .3em; break-after: avoid }
p { margin: .4em 0 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .15em 1.5em }
dt, small { color: #555 }
dd { margin: 0 }
table { width: 100%; border-collapse: collapse; margin: 1.6em 0 }
th, td { padding: .4em .5em; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top }
th:first-child { min-width: 9em }
tr { break-inside: avoid }
tfoot { display: table-row-group; font-weight: bold }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.columns { display: grid; grid-template-columns: 1fr 1fr; gap: 2em }
.notice { border: 2px solid #a00; padding: .6em 1em; margin-bottom: 1.5em; font-weight: bold }
@media print { body { max-width: none; margin: 0; padding: 0 } }
</style>`);

/** A whole page that needs no other file, and so reads the same when it is saved, mailed or printed. */
export function printablePage(title: string, body: Html): string {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${STYLE}
      </head>
      <body>
        ${body}
      </body>
    </html>`.toString();
}
