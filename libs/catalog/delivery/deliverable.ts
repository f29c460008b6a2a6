import type { StoredFile } from '#libs/catalog/tracks';
import { Problem } from '#libs/platform/http';

/** A stored file that can be sent as a download. */
export interface Deliverable extends StoredFile {
  trackId: string;
  /** Has no folders, but may hold characters that a file system refuses. */
  filename: string;
  /** Changes whenever the bytes do. */
  tag: string;
}

export type Deliverables = { status: 'ready'; files: Deliverable[] } | { status: 'not_ready' } | { status: 'failed' };

export const DELIVERY_ERRORS = {
  409: {
    file_not_ready: 'The MP3 or FLAC is still being made; wait for `Retry-After` seconds.',
    file_failed: 'The MP3 or FLAC could not be made. It is tried again by itself.',
  },
};

export function requireReady(found: Deliverables): Deliverable[] {
  if (found.status === 'ready') return found.files;
  if (found.status === 'failed') {
    throw new Problem(409, 'file_failed', 'This file could not be made. Try again later, or ask for a refund.');
  }
  throw new Problem(409, 'file_not_ready', 'This file is still being made. Try again shortly.', {
    headers: { 'Retry-After': '5' },
  });
}
