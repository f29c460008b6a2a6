import { formatMoney } from '#libs/marketplace/money';
import type { ProductFile } from '#libs/marketplace/products';
import { html, type Html, type HtmlValue, isolated, printablePage } from '#libs/platform/html';
import { factList, formatDay, joinLines } from '../page-parts.js';
import type { AgreementFacts } from './agreement-facts.js';

// Every agreement ever made is written from this file, so its words must stay. New words are for new licences only.

const FILE_NAMES: Record<ProductFile, string> = {
  original: 'the original file',
  mp3: 'MP3',
  flac: 'FLAC',
  stems: 'stems',
};

const NO_TERMS = `The seller has stated no terms of their own.

{{seller}} grants {{buyer}} the licence named “{{license_type}}” for “{{track}}”, at the price of {{price}}, on {{date}}. \
The buyer may download and keep the files named above. This agreement transfers no copyright.`;

const PLACEHOLDER = /(\{\{ *\w+ *\}\})/;

function placeholdersOf(facts: AgreementFacts) {
  const seller = facts.sellerName ?? 'A deleted account';
  return {
    buyer: facts.buyerName ?? 'A deleted account',
    seller,
    track: facts.releaseTracks.length > 0 ? facts.title : facts.trackTitle,
    artist: facts.artist ?? seller,
    product: facts.title,
    license_type: facts.licenseType,
    files: facts.files.map((file) => FILE_NAMES[file]).join(', '),
    price: formatMoney(facts.unitAmount, facts.currency),
    date: formatDay(facts.grantedAt),
  };
}

/** In one pass, so that a name which looks like a placeholder stays a name. An unknown placeholder stays as written. */
function fill(terms: string, values: Map<string, string>): Html[] {
  const fillLine = (line: string): HtmlValue =>
    line.split(PLACEHOLDER).map((part, index) => {
      const value = index % 2 === 1 ? values.get(part.slice(2, -2).trim().toLowerCase()) : undefined;
      return value === undefined ? part : isolated(value);
    });
  const paragraphs = terms
    .replace(/\r\n?/g, '\n')
    .trim()
    .split(/\n\s*\n/);
  return paragraphs.map((paragraph) => html`<p dir="auto">${joinLines(paragraph.split('\n').map(fillLine))}</p>`);
}

function party(heading: string, name: string, id: string): Html {
  return html`<section>
    <h2>${heading}</h2>
    <p>${isolated(name)}<br /><small>Account ${id}</small></p>
  </section>`;
}

function frozenText(facts: AgreementFacts): Html {
  const values = placeholdersOf(facts);
  const isRelease = facts.releaseTracks.length > 0;
  return html`<main>
    <h1>Licence agreement</h1>
    ${factList({ Date: `${values.date} (UTC)`, Licence: facts.licenseId, Order: facts.orderId })}
    <div class="columns">
      ${party('Seller (licensor)', values.seller, facts.sellerId)}
      ${party('Buyer (licensee)', values.buyer, facts.buyerId)}
    </div>
    <h2>What is licensed</h2>
    ${factList({
      Product: isolated(values.product),
      Track: !isRelease && isolated(values.track),
      Artist: !isRelease && facts.artist && isolated(facts.artist),
      Tracks: isRelease && joinLines(facts.releaseTracks.map((title, index) => [`${index + 1}. `, isolated(title)])),
      'Licence type': isolated(values.license_type),
      Files: values.files,
      Exclusivity: facts.isExclusive
        ? 'Exclusive. No further licence is sold here while this one stands. Earlier licences stay in force.'
        : 'This sale does not stop further licences from being sold here.',
      Price: values.price,
    })}
    <h2>Terms</h2>
    ${fill(facts.licenseTerms?.trim() ? facts.licenseTerms : NO_TERMS, new Map(Object.entries(values)))}
  </main>`;
}

export function agreementPage(facts: AgreementFacts): string {
  const notice =
    facts.revokedAt &&
    html`<p class="notice">
      This licence was revoked on ${formatDay(facts.revokedAt)} (UTC). Below is the agreement as it was made.
    </p>`;
  return printablePage(`Licence agreement: ${facts.title}`, html`${notice}${frozenText(facts)}`);
}
