import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Injectable } from '@nestjs/common';
import type { Response } from 'express';
import { formatDecimal } from '#libs/marketplace/money';
import { periodOf, type PeriodQuery } from '#libs/platform/http';
import { type StatementLine, StatementRepository } from './statement.repository.js';

const BATCH_SIZE = 500;
const HEADER = ['date', 'type', 'order_id', 'titles', 'currency', 'amount', 'paid_out', 'debt'];
const END_OF_TIME = new Date('9999-12-31');

/**
 * A spreadsheet runs a cell that starts like a formula, also in full-width characters. Where `;` separates the
 * cells, one can start in the middle of ours. Only titles are escaped: a negative amount must stay a number.
 */
function escapeFormula(title: string): string {
  return title.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}

function toRow({ createdAt, kind, orderId, titles, reason, currency, amount, paidOut, debt }: StatementLine): string[] {
  const sums = [amount, paidOut, debt].map((sum) => formatDecimal(sum, currency));
  const texts = reason === null ? titles : [reason];
  return [createdAt.toISOString(), kind, orderId ?? '', texts.map(escapeFormula).join(' | '), currency, ...sums];
}

@Injectable()
export class StatementService {
  constructor(private readonly statements: StatementRepository) {}

  /** Streams the CSV in batches, as fast as the client reads, with no connection held in between. */
  async send(sellerId: string, query: PeriodQuery, response: Response): Promise<void> {
    const { from = new Date(0), to = END_OF_TIME } = periodOf(query);
    const { stringify } = await import('csv-stringify/sync');
    const { statements } = this;
    let lines = await statements.linesAfter(sellerId, { createdAt: from, reference: '' }, to, BATCH_SIZE);
    async function* chunks(): AsyncGenerator<string> {
      // Without the byte order mark Excel reads UTF-8 as a legacy code page.
      yield stringify([HEADER], { bom: true, record_delimiter: 'windows' });
      for (let last = lines.at(-1); last; last = lines.at(-1)) {
        yield stringify(lines.map(toRow), { record_delimiter: 'windows', quoted_match: /[\r\n]/ });
        lines = lines.length < BATCH_SIZE ? [] : await statements.linesAfter(sellerId, last, to, BATCH_SIZE);
      }
    }
    response.attachment('statement.csv').set('Cache-Control', 'private, no-store');
    await pipeline(Readable.from(chunks(), { highWaterMark: 1 }), response).catch((error: unknown) => {
      if ((error as { code?: string }).code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    });
  }
}
