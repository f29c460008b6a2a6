import { ApiProperty } from '@nestjs/swagger';
import { SCAN_STATUSES } from '#libs/catalog/tracks';
import { ApiChoice, ApiId, ApiInteger, ApiText, ApiTime, EnumField } from '#libs/platform/http';
import { ATTACHMENT_KINDS, type AttachmentKind, type TrackAttachment } from './track-attachment.entity.js';

export class AttachmentInput {
  @EnumField(ATTACHMENT_KINDS, { description: 'A product can sell `stems`. No licence opens an `extra`.' })
  kind!: AttachmentKind;
}

/** Only describes the form in the OpenAPI document. `readMultipart` reads the body. */
export class AttachmentUploadInput extends AttachmentInput {
  @ApiProperty({ type: String, format: 'binary', description: 'Of any type. It is never unpacked.' }) file!: unknown;
}

export class AttachmentView {
  @ApiId() id!: string;
  @ApiId() track_id!: string;
  @ApiChoice(ATTACHMENT_KINDS) kind!: AttachmentKind;
  @ApiText('Harbour Lights stems.zip') filename!: string;
  @ApiInteger(412_090_368) size_bytes!: number;
  @ApiText('9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08') sha256!: string;
  @ApiChoice(SCAN_STATUSES) scan_status!: string;
  @ApiTime() created_at!: Date;
}

export interface AttachmentPage {
  attachments: AttachmentView[];
  next_cursor: string | null;
}

export function toAttachmentView(attachment: TrackAttachment): AttachmentView {
  return {
    id: attachment.id,
    track_id: attachment.trackId,
    kind: attachment.kind,
    filename: attachment.filename,
    size_bytes: attachment.sizeBytes,
    sha256: attachment.sha256,
    scan_status: attachment.scanStatus,
    created_at: attachment.createdAt,
  };
}
