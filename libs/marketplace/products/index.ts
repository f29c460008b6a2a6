export { type Offer, OffersRepository, type OfferTrack } from './offers.repository.js';
export { formatsAmong, PRODUCT_FILES, type ProductFile } from './product-files.js';
export { ApiProductFiles } from './product-view.dto.js';
export { ProductHooks } from './product-hooks.js';
export { ProductsModule } from './products.module.js';
