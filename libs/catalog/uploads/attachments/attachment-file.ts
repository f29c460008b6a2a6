import type { StoredFile } from '#libs/catalog/tracks';
import type { TrackAttachment } from './track-attachment.entity.js';

/** Its type is never taken from its name or content, so that no browser shows or runs it. */
export function attachmentFile(
  attachment: TrackAttachment,
): StoredFile & { trackId: string; filename: string; tag: string } {
  const { trackId, storageKey: key, sizeBytes: size, sha256: tag, filename } = attachment;
  return { trackId, key, size, tag, filename, contentType: 'application/octet-stream' };
}
