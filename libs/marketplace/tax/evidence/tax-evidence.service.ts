import { Injectable } from '@nestjs/common';
import type { Transaction } from '#libs/platform/database';
import { periodOf } from '#libs/platform/http';
import { readCardCountry } from './card-country.js';
import { type TaxEvidenceQuery, type TaxEvidenceView, toTaxEvidenceView } from './tax-evidence.dto.js';
import { TaxEvidenceRepository } from './tax-evidence.repository.js';

export interface TaxEvidencePage {
  evidence: TaxEvidenceView[];
  next_cursor: string | null;
}

@Injectable()
export class TaxEvidenceService {
  constructor(private readonly evidence: TaxEvidenceRepository) {}

  async list(query: TaxEvidenceQuery): Promise<TaxEvidencePage> {
    const { rows, nextCursor } = await this.evidence.list(query, periodOf(query));
    return { evidence: rows.map(toTaxEvidenceView), next_cursor: nextCursor };
  }

  /** It is evidence only: the tax stays as the buyer was shown it. */
  recordCardCountry(tx: Transaction, orderId: string, reported: string): Promise<void> {
    return this.evidence.saveCardCountry(tx, orderId, reported, readCardCountry(reported));
  }
}
