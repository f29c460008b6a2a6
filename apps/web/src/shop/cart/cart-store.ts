import { useSyncExternalStore } from 'react';

export interface CartLine {
  productId: string;
  /** Names the product once it is withdrawn. All else is read from the API. */
  title: string;
  /** The buyer's own price, where they may choose one. */
  offer?: { amount: number; currency: string };
}

/** The most that one order holds. */
export const MAX_CART_LINES = 100;
const KEY = 'veza-cart';

const listeners = new Set<() => void>();

function isLine(value: unknown): value is CartLine {
  const { productId, title, offer } = (value ?? {}) as Partial<CartLine>;
  const isId = typeof productId === 'string' && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(productId);
  return isId && typeof title === 'string' && (!offer || Number.isSafeInteger(offer.amount));
}

function read(): CartLine[] {
  try {
    return (JSON.parse(localStorage.getItem(KEY) ?? '[]') as unknown[]).filter(isLine).slice(0, MAX_CART_LINES);
  } catch {
    return [];
  }
}

let lines = read();

function show(next: CartLine[]): void {
  lines = next;
  for (const listener of listeners) listener();
}

function save(next: CartLine[]): void {
  show(next);
  try {
    localStorage.setItem(KEY, JSON.stringify(next));
  } catch {
    // Where storage is refused, the cart lasts as long as the page.
  }
}

// Another tab has changed it.
addEventListener('storage', ({ key }) => (key ?? KEY) === KEY && show(read()));

/** A product that is there already keeps its place. */
export function putInCart(...added: CartLine[]): void {
  save([...new Map([...lines, ...added].map((line) => [line.productId, line])).values()].slice(0, MAX_CART_LINES));
}

export function removeFromCart(...productIds: string[]): void {
  save(lines.filter(({ productId }) => !productIds.includes(productId)));
}

export function emptyCart(): void {
  save([]);
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useCart(): CartLine[] {
  return useSyncExternalStore(subscribe, () => lines);
}
