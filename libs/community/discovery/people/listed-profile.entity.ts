import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/**
 * What search knows of a user: their username and display name. A trigger on `users` keeps a row for each public
 * profile and no other, so no query can find a private one, or an address.
 */
@Entity('listed_profiles')
@Index('listed_profiles_newest_idx', ['createdAt', 'id'])
@Index('listed_profiles_title_idx', ['titleKey'])
@Index('listed_profiles_search_idx', { synchronize: false })
export class ListedProfile {
  /** The user's. */
  @PrimaryColumn('uuid') id!: string;
  /** The username, which ranks as a title does. */
  @Column({ type: 'text', collation: 'C' }) titleKey!: string;
  @Column('text') searchText!: string;
  @TimeColumn() createdAt!: Date;
}
