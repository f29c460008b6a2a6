import { expect, test } from '@jest/globals';
import { textOf } from '../../../../test/harness/documents.js';
import type { AgreementFacts } from './agreement-facts.js';
import { agreementPage } from './agreement-page.js';

const FACTS: AgreementFacts = {
  licenseId: 'L',
  orderId: 'O',
  buyerId: 'B',
  sellerId: 'S',
  buyerName: 'ليلى',
  sellerName: 'Night Owl',
  trackTitle: 'Night Drive',
  artist: 'The Owls',
  title: 'Night Drive, lease',
  licenseType: 'lease',
  licenseTerms: null,
  files: ['original', 'mp3', 'flac', 'stems'],
  isExclusive: false,
  unitAmount: 1299,
  currency: 'JPY',
  releaseTracks: [],
  grantedAt: new Date('2027-01-15T23:30:00Z'),
  revokedAt: null,
};

const read = (changes: Partial<AgreementFacts>) => textOf(agreementPage({ ...FACTS, ...changes }));
const termsOf = (changes: Partial<AgreementFacts>) => read(changes).split(' Terms ')[1];

// Do not update these two: they are the words of agreements that people hold.
test('the words for a track with no terms never change', () => {
  expect(read({})).toBe(
    'Licence agreement Date 2027-01-15 (UTC) Licence L Order O Seller (licensor) Night Owl Account S ' +
      'Buyer (licensee) ليلى Account B What is licensed Product Night Drive, lease Track Night Drive Artist The Owls ' +
      'Licence type lease Files the original file, MP3, FLAC, stems ' +
      'Exclusivity This sale does not stop further licences from being sold here. Price 1299 JPY ' +
      'Terms The seller has stated no terms of their own. Night Owl grants ليلى the licence named “lease” for ' +
      '“Night Drive”, at the price of 1299 JPY, on 2027-01-15. The buyer may download and keep the files named above. ' +
      'This agreement transfers no copyright.',
  );
});

test('nor do those for an exclusive, a release and a deleted account', () => {
  expect(read({ isExclusive: true })).toContain(
    'Exclusivity Exclusive. No further licence is sold here while this one stands. Earlier licences stay in force. Price',
  );
  expect(read({ title: 'Album', releaseTracks: ['One', 'Two'], buyerName: null, licenseTerms: '{{track}}' })).toMatch(
    /\(licensee\) A deleted account .* Product Album Tracks 1\. One 2\. Two Licence type .* Terms Album$/,
  );
});

test('every placeholder is filled, in any letter case', () => {
  const licenseTerms =
    '{{Buyer}}|{{ seller }}|{{track}}|{{artist}}|{{product}}|{{license_type}}|{{files}}|{{price}}|{{DATE}}';
  expect(termsOf({ licenseTerms, files: ['mp3'], currency: 'KWD' })).toBe(
    'ليلى|Night Owl|Night Drive|The Owls|Night Drive, lease|lease|MP3|1.299 KWD|2027-01-15',
  );
});

test('unknown placeholders stay, and a name is neither a placeholder nor markup', () => {
  const licenseTerms = '{{constructor}} {{other}} <i>{{buyer}}';
  expect(termsOf({ licenseTerms, buyerName: '{{price}} $& <b>' })).toBe(
    '{{constructor}} {{other}} <i>{{price}} $& <b>',
  );
});

test('terms keep their lines and paragraphs, each in its own direction', () => {
  expect(agreementPage({ ...FACTS, licenseTerms: 'a\r\nb\r\n\r\nشروط' })).toContain(
    '<p dir="auto">a<br />b</p><p dir="auto">شروط</p>',
  );
});
