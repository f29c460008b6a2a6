import { ApiProperty } from '@nestjs/swagger';
import { SUPPORTED_FORMATS } from '#libs/catalog/media';
import { TrackInput } from '#libs/catalog/tracks';

// These classes only describe the forms in the OpenAPI document. `readMultipart` reads the body.

const FILE = { type: String, format: 'binary', description: `${SUPPORTED_FORMATS}, recognised by content.` };

export class AudioUploadInput {
  @ApiProperty(FILE) file!: unknown;
}

export class TrackUploadInput extends TrackInput {
  @ApiProperty(FILE) file!: unknown;
}
