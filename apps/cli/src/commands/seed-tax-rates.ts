import { TaxRatesService } from '#libs/marketplace/tax';
import { withApplication } from './with-application.js';

export async function seedTaxRates(): Promise<void> {
  const { added, edited } = await withApplication((app) => app.get(TaxRatesService).seed());
  console.log(added.length > 0 ? `Added the standard rates of ${added.join(', ')}.` : 'No rate was added.');
  if (edited.length > 0) console.log(`Left as an admin set them: ${edited.join(', ')}.`);
  console.log('Rates change, so have an accountant check them: GET /api/v1/admin/tax-rates lists them.');
}
