import { raw } from '#libs/platform/database';

/** The ids of those who are paid for order item `i`. */
export const PAYEE_IDS = raw('coalesce(i.payee_ids, ARRAY[i.seller_id])');
