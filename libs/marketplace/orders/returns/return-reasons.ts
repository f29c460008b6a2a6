/** Why an item cannot be sold when its payment comes. It gets no licence, and its price goes back. */
const BEFORE_SALE = {
  already_owned: 'the buyer owns it already',
  discount_used_up: 'its discount code was used up before the payment came',
  track_taken_down: 'its track is taken down',
  removed_by_admin: 'an admin has removed it',
  track_failed: 'its audio could not be processed',
  sold_exclusively: 'another order has bought its track exclusively',
  exclusive_reserved: 'another order has reserved its track',
  seller_suspended: 'its seller is suspended',
  seller_deleted: "its seller's account is deleted",
  buyer_suspended: 'the buyer is suspended',
  buyer_deleted: "the buyer's account is deleted",
};

/** Why a sale is undone. The licence ends when the refund succeeds, as with any refund. */
const AFTER_SALE = {
  taken_down_after_sale: 'its track was taken down',
  failed_after_sale: 'its audio could not be processed',
  exclusive_resold: 'its track went to another order while it was charged back',
};

export type BeforeSaleReason = keyof typeof BEFORE_SALE;
export type AfterSaleReason = keyof typeof AFTER_SALE;
export type ReturnReason = BeforeSaleReason | AfterSaleReason;

export const RETURN_REASONS: Record<ReturnReason, string> = { ...BEFORE_SALE, ...AFTER_SALE };

export const BEFORE_SALE_REASONS = Object.keys(BEFORE_SALE) as BeforeSaleReason[];

/** Release 1.0.0 stored only `isDuplicate`. */
export function returnReasonOf(item: { returnReason: ReturnReason | null; isDuplicate: boolean }): ReturnReason | null {
  return item.returnReason ?? (item.isDuplicate ? 'already_owned' : null);
}
