export { type Offer, OffersRepository } from './offers.repository.js';
export { ProductsModule } from './products.module.js';
