import { DOCUMENT_TYPES, type DocumentType } from './document.entity.js';

export interface DocumentNumber {
  type: DocumentType;
  number: number;
}

const PREFIXES: Record<DocumentType, string> = { receipt: 'R', credit_note: 'C' };

/** `R-00000042` */
export function formatNumber({ type, number }: DocumentNumber): string {
  return `${PREFIXES[type]}-${String(number).padStart(8, '0')}`;
}

/** Takes any letter case, with or without the hyphen and the zeros. */
export function parseNumber(text: string): DocumentNumber | undefined {
  const [, prefix, digits] = /^([A-Z])-?(\d{1,15})$/.exec(text.toUpperCase()) ?? [];
  const type = DOCUMENT_TYPES.find((each) => PREFIXES[each] === prefix);
  return type && { type, number: Number(digits) };
}
