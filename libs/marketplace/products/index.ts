export { type Offer, OffersRepository } from './offers.repository.js';
export { ProductHooks } from './product-hooks.js';
export { ProductsModule } from './products.module.js';
