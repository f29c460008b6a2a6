import { IntField, StringField } from '#libs/platform/http';

export class TrackAccessQuery {
  @StringField({ maxLength: 300, example: '', optional: true, description: 'As it comes in `stream_url`.' })
  grant?: string;

  @StringField({ maxLength: 100, example: '', optional: true, description: 'The token of a share link.' })
  share?: string;

  @IntField({
    min: 1,
    max: 1_000_000,
    example: 1,
    optional: true,
    description: 'An audio version. Unless given, the one that the caller bought, or else the current one.',
  })
  version?: number;
}
