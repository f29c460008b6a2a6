export { exclusiveSalesOf, reservationsOf } from './exclusives.sql.js';
export { ListingsService } from './listings/listings.service.js';
export { ReleaseListingsService } from './listings/release-listings.service.js';
export { type Offer, OffersRepository, type OfferTrack } from './offers.repository.js';
export { formatsAmong, PRODUCT_FILES, type ProductFile } from './product-files.js';
export { ApiProductFiles } from './product-view.dto.js';
export { ProductHooks } from './product-hooks.js';
export { ProductsModule } from './products.module.js';
