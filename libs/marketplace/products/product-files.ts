import { DELIVERY_FORMATS, type DeliveryFormat } from '#libs/catalog/media';

/** What a licence can open. */
export const PRODUCT_FILES = ['original', 'mp3', 'flac', 'stems'] as const;

export type ProductFile = (typeof PRODUCT_FILES)[number];

/** Those of `files` that are encoded from the original. */
export function formatsAmong(files: ProductFile[]): DeliveryFormat[] {
  return DELIVERY_FORMATS.filter((format) => files.includes(format));
}

/** Each once, and in one order, so that equal sets are equal lists. */
export function inUsualOrder(files: ProductFile[]): ProductFile[] {
  return PRODUCT_FILES.filter((file) => files.includes(file));
}
