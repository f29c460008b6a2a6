import { Column, Entity, ForeignKey, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

@Entity('two_factors')
export class TwoFactor {
  @PrimaryColumn('uuid') @ForeignKey('users') userId!: string;
  @Column('bytea') sealedSecret!: Buffer;
  /** Null until the user has shown a code from their authenticator. */
  @TimeColumn({ nullable: true }) enabledAt!: Date | null;
  /** The 30-second step of the last code accepted, so that none works twice. */
  @Column('integer') lastStep!: number;
  @Column('text', { array: true }) recoveryCodeHashes!: string[];
  /** Wrong codes in a row. */
  @Column('integer') failures!: number;
  @TimeColumn({ nullable: true }) pausedUntil!: Date | null;
}
