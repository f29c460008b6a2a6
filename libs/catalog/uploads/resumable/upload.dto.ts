import { ApiId, ApiInteger, ApiTime } from '#libs/platform/http';
import type { ResumableUpload } from './resumable-upload.entity.js';
import { isAttachment, parseMetadata } from './tus-metadata.js';

export class UploadView {
  @ApiId()
  id!: string;

  @ApiInteger(52_428_800)
  size_bytes!: number;

  @ApiInteger(8_388_608)
  received_bytes!: number;

  @ApiId({ nullable: true, description: 'Set once every byte has arrived and the file is accepted.' })
  track_id!: string | null;

  @ApiId({ nullable: true, description: 'Set with `track_id`, if the upload is an attachment.' })
  attachment_id!: string | null;

  @ApiTime()
  expires_at!: string;
}

export function attachmentIdOf({ id, trackId, metadata }: ResumableUpload): string | null {
  return trackId && isAttachment(parseMetadata(metadata).values) ? id : null;
}

export function toUploadView(upload: ResumableUpload): UploadView {
  const { id, sizeBytes, receivedBytes, trackId, expiresAt } = upload;
  return {
    id,
    size_bytes: sizeBytes,
    received_bytes: receivedBytes,
    track_id: trackId,
    attachment_id: attachmentIdOf(upload),
    expires_at: expiresAt.toISOString(),
  };
}
