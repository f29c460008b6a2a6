import { ApiId, ApiInteger, ApiTime } from '#libs/platform/http';
import type { ResumableUpload } from './resumable-upload.entity.js';

export class UploadView {
  @ApiId()
  id!: string;

  @ApiInteger(52_428_800)
  size_bytes!: number;

  @ApiInteger(8_388_608)
  received_bytes!: number;

  @ApiId({ nullable: true, description: 'Set once every byte has arrived and the file is accepted.' })
  track_id!: string | null;

  @ApiTime()
  expires_at!: string;
}

export function toUploadView({ id, sizeBytes, receivedBytes, trackId, expiresAt }: ResumableUpload): UploadView {
  return {
    id,
    size_bytes: sizeBytes,
    received_bytes: receivedBytes,
    track_id: trackId,
    expires_at: expiresAt.toISOString(),
  };
}
