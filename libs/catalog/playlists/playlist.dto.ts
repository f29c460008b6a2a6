import { ApiProperty } from '@nestjs/swagger';
import { UserSummaryView } from '#libs/accounts/users';
import { VISIBILITIES, type Visibility } from '#libs/catalog/tracks';
import {
  ApiChoice,
  ApiId,
  ApiInteger,
  ApiText,
  ApiTime,
  BooleanField,
  EnumField,
  EXAMPLE_ID,
  PageQuery,
  StringField,
  UuidField,
} from '#libs/platform/http';
import { COLLABORATOR_ROLES } from './collaborators/playlist-collaborator.entity.js';
import { EntryView } from './entries/entry.dto.js';
import type { PlaylistRow } from './playlist-row.js';

const TITLE = { maxLength: 200, example: 'Night drive' };
const SORTS = ['newest', 'title', 'relevance'] as const;

class OptionalDetails {
  @StringField({ minLength: 0, maxLength: 5000, example: 'Slow ones first.', optional: true, nullable: true })
  description?: string | null;
}

export class CreatePlaylistInput extends OptionalDetails {
  @StringField(TITLE) title!: string;

  @EnumField(VISIBILITIES, { optional: true, ifNull: 'refuse', description: 'Public unless given.' })
  visibility?: Visibility;
}

export class UpdatePlaylistInput extends OptionalDetails {
  @StringField({ ...TITLE, optional: true }) title?: string;
  @EnumField(VISIBILITIES, { optional: true }) visibility?: Visibility;
}

export class PlaylistListQuery extends PageQuery {
  @StringField({
    minLength: 0,
    maxLength: 200,
    example: 'drive',
    optional: true,
    description: 'Words to find in the title, the description and the username, by the rules of the track search.',
  })
  q?: string;

  @UuidField({ optional: true })
  owner_id?: string;

  @BooleanField({
    example: false,
    optional: true,
    description: 'Only those of which the caller is an editor or a viewer.',
  })
  shared?: boolean;

  @EnumField(SORTS, { optional: true, description: 'Unless given, `relevance` with `q` and `newest` without.' })
  sort?: (typeof SORTS)[number];
}

export class PlaylistView {
  @ApiId() id!: string;
  @ApiId() owner_id!: string;
  @ApiProperty({ type: UserSummaryView }) owner!: UserSummaryView;
  @ApiText('Night drive') title!: string;
  @ApiText('Slow ones first.', { nullable: true }) description!: string | null;
  @ApiChoice(VISIBILITIES) visibility!: Visibility;
  @ApiChoice(['owner', ...COLLABORATOR_ROLES], { nullable: true, description: "The caller's part in it." })
  role!: PlaylistRow['role'];
  @ApiInteger(4, { description: 'Rises with each change to the details or the entries.' }) revision!: number;
  @ApiInteger(12, { description: 'Of the tracks that the caller can see.' }) track_count!: number;
  @ApiProperty({ type: Number, example: 2575.2, description: 'The full length of those tracks.' })
  duration_seconds!: number;
  @ApiText(`https://veza.example.com/api/v1/playlists/${EXAMPLE_ID}/cover`, {
    nullable: true,
    description: 'The uploaded cover, or else that of the first public track that has one.',
  })
  cover_url!: string | null;
  @ApiTime() created_at!: Date;
  @ApiTime() updated_at!: Date;
}

export class PlaylistWithEntriesView extends PlaylistView {
  @ApiProperty({ type: [EntryView], description: 'The first 100, in order.' }) entries!: EntryView[];
  @ApiProperty({ type: String, nullable: true, example: null, description: 'For GET /playlists/{id}/tracks.' })
  entries_next_cursor!: string | null;
}

export interface PlaylistsPage {
  playlists: PlaylistView[];
  next_cursor: string | null;
}
