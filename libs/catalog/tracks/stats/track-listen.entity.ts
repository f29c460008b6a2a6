import { Column, Entity, Index } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** A play or download that has been counted, kept while more requests may belong to it. */
@Entity('track_listens')
@Index('track_listens_end_idx', ['endsAt'])
export class TrackListen {
  /** A keyed hash of the track and the listener: no address is stored. */
  @Column('bytea', { primary: true }) fingerprint!: Buffer;
  @TimeColumn() endsAt!: Date;
}
