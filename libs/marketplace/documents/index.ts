export { DocumentsModule } from './documents.module.js';
export { type DocumentFacts, isInvoice } from './receipts/document-facts.js';
export { toDocumentSummary } from './receipts/document.dto.js';
export type { IssuedDocument } from './receipts/documents.repository.js';
export { DocumentsService } from './receipts/documents.service.js';
