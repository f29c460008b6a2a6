import type { UserSummary } from '#libs/accounts/users';
import type { TrackRow } from '#libs/catalog/tracks';
import type { ProductFile } from './product-files.js';
import type { Product } from './product.entity.js';

/** The fields that a seller edits. */
export type ProductTerms = Pick<
  Product,
  | 'title'
  | 'description'
  | 'unitAmount'
  | 'currency'
  | 'licenseType'
  | 'licenseTerms'
  | 'isPayWhatYouWant'
  | 'files'
  | 'isExclusive'
>;

/** A product joined with its track. */
export type ProductRow = Omit<Product, 'titleKey' | 'searchText' | 'withdrawnAt' | 'removedAt'> &
  Pick<
    TrackRow,
    'visibility' | 'artist' | 'genre' | 'bpm' | 'key' | 'tags' | 'hasCover' | 'coverId' | 'durationSeconds'
  > & {
    seller: UserSummary;
    trackTitle: string;
    purchasable: boolean;
    missingFiles: ProductFile[];
    /** Its seller is suspended, or its track is taken down. */
    isHidden: boolean;
  };
