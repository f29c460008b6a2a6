import type { Offer } from '#libs/marketplace/products';
import { Problem } from '#libs/platform/http';

export const EXCLUSIVE_RESERVED = {
  exclusive_reserved: 'An unpaid order has reserved the exclusive licence of one of the tracks.',
};

const retryAt = (time: number): { headers: Record<string, string> } => ({
  headers: { 'Retry-After': String(Math.max(Math.ceil((time - Date.now()) / 1000), 1)) },
});

/** A reservation stops every offer of its track: the exclusive, the leases, and the releases that hold it. */
export function assertNotReserved({ id, reservation }: Offer, buyerId: string): void {
  if (!reservation) return;
  const until = new Date(reservation.expiresAt);
  const detail =
    reservation.buyerId === buyerId
      ? `Your order ${reservation.orderId} has reserved a track of product ${id}. Pay or cancel that order first.`
      : `Another buyer has reserved a track of product ${id} until ${until.toISOString()}. Try again then.`;
  throw new Problem(409, 'exclusive_reserved', detail, retryAt(until.getTime()));
}

export function tooManyReservations(productId: string, until: Date): Problem {
  const detail = `You have reserved the track of product ${productId} too often without paying. Order it again after ${until.toISOString()}.`;
  return new Problem(409, 'too_many_reservations', detail, retryAt(until.getTime()));
}
