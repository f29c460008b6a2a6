import { ApiInteger } from '#libs/platform/http';

export class StorageView {
  @ApiInteger(24_117_248, { description: 'The original files of every version of your tracks, and their attachments.' })
  used_bytes!: number;
  @ApiInteger(0, { description: 'The full size of your unfinished resumable uploads.' }) reserved_bytes!: number;
  @ApiInteger(1_073_741_824, { nullable: true, description: 'Null when there is no quota.' }) quota_bytes!:
    number | null;
  @ApiInteger(1_049_624_576, { nullable: true, description: 'Null when there is no quota.' }) available_bytes!:
    number | null;
}
