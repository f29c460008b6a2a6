import { Entity, ForeignKey, Index, PrimaryColumn } from 'typeorm';

/** The stems that a track had when it was ordered. The buyer gets these, whatever its seller adds or deletes later. */
@Entity('order_item_attachments')
@Index('order_item_attachments_attachment_idx', ['attachmentId'])
export class OrderItemAttachment {
  @PrimaryColumn('uuid') @ForeignKey('order_items') orderItemId!: string;
  @PrimaryColumn('uuid') @ForeignKey('track_attachments') attachmentId!: string;
}
