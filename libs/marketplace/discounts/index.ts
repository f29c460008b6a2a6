export { covers, MAX_CODE_LENGTH } from './discount-code.js';
export { DiscountGuessLimiter } from './discount-guess-limiter.js';
export type { Discount } from './discount.entity.js';
export { DiscountsModule } from './discounts.module.js';
export { DISCOUNT_ERRORS, RedemptionsService } from './redemptions.service.js';
