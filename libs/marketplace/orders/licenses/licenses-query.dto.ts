import { EnumField, PageQuery, UuidField } from '#libs/platform/http';
import { LICENSE_STATUSES } from './license.entity.js';

export class LicensesQuery extends PageQuery {
  @EnumField(LICENSE_STATUSES, { optional: true }) status?: (typeof LICENSE_STATUSES)[number];
  @UuidField({ optional: true }) order_id?: string;

  @UuidField({ each: { minItems: 1, maxItems: 100 }, optional: true, description: 'For any of these products.' })
  product_ids?: string[];
}
