import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { formatAmount, type Schemas } from 'veza/client';
import { unwrap } from '../api/api-error';
import { api } from '../api/client';
import { type Account, useAccount } from '../api/session';

export type Product = Schemas['ProductView'];

export interface Offer {
  product: Product;
  /** Why this user cannot buy it. */
  obstacle?: 'owned' | 'own' | 'unavailable';
}

export const FILE_NAMES: Record<Product['files'][number], string> = {
  original: 'Original',
  mp3: 'MP3',
  flac: 'FLAC',
  stems: 'Stems',
};

export const priceText = (amount: number, currency: string): string =>
  amount === 0 ? 'Free' : formatAmount(amount, currency);

/** A tier may be named only "MP3 lease", which says nothing away from its track's page. */
export function fullTitle(title: string, trackTitle: string | undefined): string {
  return !trackTitle || title.includes(trackTitle) ? title : `${trackTitle} · ${title}`;
}

export const productTitle = ({ title, track, release_id: releaseId }: Product): string =>
  fullTitle(title, releaseId ? undefined : track?.title);

type Filter = { track_id: string | undefined } | { release_id: string } | { ids: string[] };

async function ownedAmong(products: Product[]): Promise<string[]> {
  if (products.length === 0) return [];
  const query = { product_ids: products.map(({ id }) => id), status: 'active', limit: 100 } as const;
  const { licenses } = await unwrap(api.GET('/api/v1/marketplace/licenses', { params: { query } }));
  return licenses.map((license) => license.product_id);
}

async function readOffers(filter: Filter, account: Account | undefined): Promise<Offer[]> {
  const query = { ...filter, sort: 'price_asc', limit: 100 } as const;
  const { products } = await unwrap(api.GET('/api/v1/marketplace/products', { params: { query } }));
  const owned = account ? await ownedAmong(products) : [];
  return products.map((product) => {
    if (owned.includes(product.id)) return { product, obstacle: 'owned' };
    if (product.seller_id === account?.id) return { product, obstacle: 'own' };
    return product.purchasable ? { product } : { product, obstacle: 'unavailable' };
  });
}

/** Products, cheapest first, as they stand for this user. */
export function useOffers(filter: Filter): UseQueryResult<Offer[]> {
  const account = useAccount();
  return useQuery({ queryKey: ['offers', filter], queryFn: () => readOffers(filter, account), gcTime: 0 });
}
