import { ACCOUNT_CASES, OPERATIONS_CASES } from './account-cases.js';
import { ATTACHMENT_CASES } from './attachment-cases.js';
import { AUDIO_CASES, CATALOGUE_CASES } from './catalogue-cases.js';
import { CHECKOUT_CASES } from './checkout-cases.js';
import { DOCUMENT_CASES } from './document-cases.js';
import { MODERATION_CASES } from './moderation-cases.js';
import { MONEY_CASES } from './money-cases.js';
import { NOTIFICATION_CASES } from './notification-cases.js';
import { PEOPLE_CASES } from './people-cases.js';
import { PLAYLIST_CASES } from './playlist-cases.js';
import { RELEASE_CASES } from './release-cases.js';
import { REPORT_CASES } from './report-cases.js';
import { SIGN_IN_CASES } from './sign-in-cases.js';
import { SPLIT_CASES } from './split-cases.js';

/** Who gets what from each route. A new route needs a row in one of these tables. */
export const CASES = [
  ...ACCOUNT_CASES,
  ...SIGN_IN_CASES,
  ...CATALOGUE_CASES,
  ...AUDIO_CASES,
  ...ATTACHMENT_CASES,
  ...PLAYLIST_CASES,
  ...RELEASE_CASES,
  ...PEOPLE_CASES,
  ...NOTIFICATION_CASES,
  // Before the money cases, which put the seller on hold.
  ...SPLIT_CASES,
  ...MODERATION_CASES,
  ...MONEY_CASES,
  ...REPORT_CASES,
  ...CHECKOUT_CASES,
  ...DOCUMENT_CASES,
  ...OPERATIONS_CASES,
];

export const ONE_CASE_PER_ROUTE = CASES.filter(
  ({ route }, index) => CASES.findIndex((entry) => entry.route === route) === index,
);
