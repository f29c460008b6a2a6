import { Check, Column, Entity, ForeignKey, Index, PrimaryColumn, Unique } from 'typeorm';
import { TimeColumn } from '#libs/platform/database';
import type { DocumentFacts } from './document-facts.js';

export const DOCUMENT_TYPES = ['receipt', 'credit_note'] as const;

export type DocumentType = (typeof DOCUMENT_TYPES)[number];

/** A receipt or a credit note. It is a draft until it has a number. Triggers refuse every change after that. */
@Entity('documents')
@Unique(['orderId', 'subject'])
@Index('documents_draft_idx', ['position'], { where: 'number IS NULL' })
@Index('documents_number_idx', ['type', 'number'], { unique: true, where: 'number IS NOT NULL' })
@Index('documents_issued_idx', ['issuedAt', 'position'], { where: 'number IS NOT NULL' })
@Check('documents_type_check', `type IN ('receipt', 'credit_note')`)
@Check('documents_issued_check', 'num_nonnulls(number, html, issued_at) IN (0, 3)')
export class Document {
  @PrimaryColumn('uuid') id!: string;
  /** The order of drafting, in which a receipt comes before its credit notes. */
  @Column({ type: 'bigint', generated: 'identity', generatedIdentity: 'ALWAYS' }) position!: number;
  @Column('text') type!: DocumentType;
  @Column('uuid') @ForeignKey('orders') orderId!: string;
  @Column('uuid', { nullable: true }) refundId!: string | null;
  /** That of the ledger posting which it documents. */
  @Column('text') subject!: string;
  /** Drafted after the fact, for a sale or refund that a release without documents booked. */
  @Column('boolean') isLate!: boolean;
  @Column('jsonb') facts!: DocumentFacts;
  /** From 1 for each type, with no gaps. */
  @Column('bigint', { nullable: true }) number!: number | null;
  @Column('text', { nullable: true }) html!: string | null;
  @TimeColumn({ nullable: true }) issuedAt!: Date | null;
}
