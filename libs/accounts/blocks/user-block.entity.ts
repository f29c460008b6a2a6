import { Check, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('user_blocks')
@Check('user_blocks_self_check', 'blocker_id <> blocked_id')
@Index('user_blocks_newest_idx', ['blockerId', 'createdAt', 'blockedId'])
@Index('user_blocks_blocked_idx', ['blockedId'])
export class UserBlock {
  @PrimaryColumn('uuid') @ForeignKey('users') blockerId!: string;
  @PrimaryColumn('uuid') @ForeignKey('users') blockedId!: string;
  @TimeColumn({ defaultNow: true }) createdAt!: Date;
}
