/** What a licence can open. */
export const PRODUCT_FILES = ['original', 'mp3', 'flac', 'stems'] as const;

export type ProductFile = (typeof PRODUCT_FILES)[number];
