import { splitByLargestRemainder } from '#libs/marketplace/money';

export const WHOLE_BPS = 10_000;

export interface Share {
  userId: string;
  shareBps: number;
}

/** As an order item stores them. Both are null when the seller gets all. */
export interface Payees {
  payeeIds: string[] | null;
  payeeAmounts: number[] | null;
}

/** Adds up what each user gets, and puts the largest amount first. */
export function toPayees(sellerId: string, parts: [userId: string, amount: number][]): Payees {
  const sums = new Map<string, number>();
  for (const [userId, amount] of parts) if (amount > 0) sums.set(userId, (sums.get(userId) ?? 0) + amount);
  if ([...sums.keys()].every((userId) => userId === sellerId)) return { payeeIds: null, payeeAmounts: null };
  const sorted = [...sums].sort(([, a], [, b]) => b - a);
  return { payeeIds: sorted.map(([userId]) => userId), payeeAmounts: sorted.map(([, amount]) => amount) };
}

/**
 * Spreads an item's `proceeds` evenly over its tracks, and each track's part by its split. `splits` has one entry for
 * each track, null for a track that has no split.
 */
export function divideProceeds(proceeds: number, sellerId: string, splits: (Share[] | null)[]): Payees {
  const perTrack = splitByLargestRemainder(
    proceeds,
    splits.map(() => 1),
  );
  const parts = splits.flatMap((split, track) => {
    const shares = split ?? [{ userId: sellerId, shareBps: WHOLE_BPS }];
    const amounts = splitByLargestRemainder(
      perTrack[track] ?? 0,
      shares.map(({ shareBps }) => shareBps),
    );
    return shares.map(({ userId }, index): [string, number] => [userId, amounts[index] ?? 0]);
  });
  return toPayees(sellerId, parts);
}
