import type { About } from './audit-order.js';
import type { Population } from './population.js';
import type { Snapshot } from './snapshot.js';

/** No code is used beyond its limit, and nobody was turned away for a rival who did not exist. */
export function auditScarcity({ files, discounts }: Snapshot, { codes }: Population, about: About) {
  const items = files.flatMap((file) => file.items);
  for (const { id, code, seller_id: sellerId, redemptions } of discounts) {
    const compare = about(`code ${code} of ${sellerId}`);
    const limit = codes.find((each) => each.code === code && each.sellerId === sellerId)!.max_redemptions ?? Infinity;
    const lowered = items.filter((item) => item.seller_id === sellerId && item.discount_id === id);
    const uses = new Set(lowered.filter(({ license }) => license).map((item) => item.order_id)).size;
    compare('uses beyond its limit', Math.max(uses - limit, 0), 0);
    compare('uses counted', redemptions, uses);
    if (lowered.some((item) => item.return_reason === 'discount_used_up')) {
      compare('has had more orders than uses', new Set(lowered.map((item) => item.order_id)).size > limit, true);
    }
  }
  const exclusives = items.filter((item) => item.is_exclusive);
  for (const item of items.filter(({ return_reason: reason }) => reason?.includes('exclusive'))) {
    const trackIds = item.album_track_ids ?? [item.track_id];
    const rivals = exclusives.filter((other) => other.order_id !== item.order_id && trackIds.includes(other.track_id));
    const hasRival = rivals.some(({ license }) => license || item.return_reason !== 'sold_exclusively');
    about(`item ${item.id}`)(`has a rival for ${item.return_reason}`, hasRival, true);
  }
}
