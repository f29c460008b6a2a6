import { Column, Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';

/** Who an order is billed to, and the evidence of where its buyer was. A paid order's outlives the buyer's account. */
@Entity('order_billings')
@Index('order_billings_created_idx', ['createdAt', 'orderId'])
@Index('order_billings_disagreeing_idx', ['createdAt', 'orderId'], { where: 'card_country <> country' })
export class OrderBilling {
  @PrimaryColumn('uuid') @ForeignKey('orders') orderId!: string;
  @Column('text') country!: string;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text', { nullable: true }) address!: string | null;
  /** This and the card's country are kept only with tax on. */
  @Column('text', { nullable: true }) ipAddress!: string | null;
  /** In the provider's own words, which can be a name such as `UNITEDSTATES`. */
  @Column('text', { nullable: true }) reportedCardCountry!: string | null;
  /** The same as an ISO 3166-1 code, if it is recognised. */
  @Column('text', { nullable: true }) cardCountry!: string | null;
  @TimeColumn() createdAt!: Date;
}
