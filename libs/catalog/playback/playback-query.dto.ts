import { TrackAccessQuery } from '#libs/catalog/tracks';
import { BooleanField, StringField } from '#libs/platform/http';

export class PinnedFileQuery extends TrackAccessQuery {
  @StringField({
    maxLength: 100,
    example: '',
    optional: true,
    description: "As it comes in a track's links. The response is that file or a 401, never another file.",
  })
  file?: string;
}

export class StreamQuery extends PinnedFileQuery {
  @BooleanField({ optional: true, description: 'False counts no play, for a player that reports its own.' })
  count?: boolean;
}
