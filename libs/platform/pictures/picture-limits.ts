/** In pixels on the longer side. */
export const PICTURE_SIZES = [100, 300, 600, 1200] as const;
export const DEFAULT_SIZE = 600;
export const LARGEST_SIZE = 1200;

export const MAX_PICTURE_BYTES = 32 * 1024 * 1024;
export const MAX_PICTURE_PIXELS = 64_000_000;

export type PictureSize = (typeof PICTURE_SIZES)[number];
