const EEA = 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK'.split(' ');

/** Stripe's full service agreement allows transfers across borders only among these. */
const TRANSFER_REGION = new Set(['US', 'CA', 'GB', 'CH', ...EEA]);

/** The agreement is chosen when the account is made, and cannot be changed. */
export function needsRecipientAgreement(platformCountry: string, sellerCountry: string): boolean {
  if (sellerCountry === platformCountry) return false;
  return !TRANSFER_REGION.has(platformCountry) || !TRANSFER_REGION.has(sellerCountry);
}
