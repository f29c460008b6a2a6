import { ApiProperty } from '@nestjs/swagger';
import { formatMoney, roughMinimumOf } from '#libs/marketplace/money';
import { ApiChoice, ApiText } from '#libs/platform/http';
import { ProductView } from './product-view.dto.js';

export class PriceWarningView {
  @ApiText('unit_amount') field!: string;
  @ApiChoice(['below_processor_minimum']) code!: string;
  @ApiText('Payment processors may refuse an order of less than about 40.00 INR.') message!: string;
}

export class SavedProductView {
  @ApiProperty({ type: ProductView }) product!: ProductView;
  @ApiProperty({ type: [PriceWarningView], description: 'To show to the seller. The product is saved all the same.' })
  warnings!: PriceWarningView[];
}

export function withWarnings(product: ProductView): SavedProductView {
  const { unit_amount: price, currency } = product;
  const minimum = roughMinimumOf(currency);
  if (price === 0 || price >= minimum) return { product, warnings: [] };
  const message = `Payment processors may refuse an order of less than about ${formatMoney(minimum, currency)}.`;
  return { product, warnings: [{ field: 'unit_amount', code: 'below_processor_minimum', message }] };
}
