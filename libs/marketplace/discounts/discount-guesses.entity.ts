import { Column, Entity, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** The wrong codes that an account or an address has tried lately. All of it is hashed. */
@Entity('discount_guesses')
export class DiscountGuesses {
  @PrimaryColumn('text') subject!: string;
  @Column('text', { array: true }) codes!: string[];
  @TimeColumn() windowEndsAt!: Date;
}
