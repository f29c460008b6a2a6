/** Under the API's prefix. The documents module serves it. */
export const agreementPath = (licenseId: string): string => `/marketplace/licenses/${licenseId}/agreement`;
