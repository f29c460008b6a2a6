import { ApiProperty } from '@nestjs/swagger';
import { TrackView } from '#libs/catalog/tracks';
import { ApiId, ApiInteger, ApiText, ApiTime, IntField, UuidField } from '#libs/platform/http';

const MAX_INTEGER = 2_147_483_647;
const POSITION = { min: 0, max: MAX_INTEGER, example: 0 };
const POSITION_RULE = 'From 0, among the tracks that the caller can see. Past the end means last.';
const ADDER = { nullable: true, description: 'Null once that account is deleted.' };

export class EntryChange {
  @IntField({
    min: 1,
    max: MAX_INTEGER,
    example: 1,
    optional: true,
    description: "The playlist's `revision` as last read. The change is refused if another came first.",
  })
  revision?: number;
}

export class AddEntryInput extends EntryChange {
  @UuidField() track_id!: string;
  @IntField({ ...POSITION, optional: true, ifNull: 'ignore', description: `${POSITION_RULE} Last unless given.` })
  position?: number;
}

export class MoveEntryInput extends EntryChange {
  @IntField({ ...POSITION, description: POSITION_RULE }) position!: number;
}

export class EntryView {
  @ApiInteger(0, { description: 'From 0, among the tracks that the caller can see.' }) position!: number;
  @ApiId() track_id!: string;
  @ApiId(ADDER) added_by!: string | null;
  @ApiText('example_user', ADDER) added_by_username!: string | null;
  @ApiTime() added_at!: Date;
  @ApiProperty({ type: TrackView }) track!: TrackView;
}

export class PlacedEntryView {
  @ApiProperty({ type: EntryView }) entry!: EntryView;
  @ApiInteger(2, { description: "The playlist's, after the change." }) revision!: number;
}

export interface EntriesPage {
  entries: EntryView[];
  next_cursor: string | null;
}
