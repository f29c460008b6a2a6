import type { OrderItem } from '#libs/marketplace/orders';
import type { Agreement } from './agreement.entity.js';

type ItemFacts = Pick<
  OrderItem,
  'orderId' | 'sellerId' | 'title' | 'licenseType' | 'licenseTerms' | 'files' | 'isExclusive' | 'unitAmount'
>;

/** All that an agreement's page shows. Only `revokedAt` ever changes. */
export interface AgreementFacts extends Agreement, ItemFacts {
  buyerId: string;
  currency: string;
  /** The titles, in order. Empty for the licence of one track. */
  releaseTracks: string[];
  grantedAt: Date;
  revokedAt: Date | null;
}
