import { appendFileSync, closeSync, ftruncateSync, mkdirSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

type Change = [table: string, id: string, row: unknown];

const NEWLINE = 0x0a;

/**
 * An append-only file with one line for all the changes of one synchronous step, so that a refund and its event
 * survive a kill together or not at all. The line is written before any awaiting code can report the change.
 */
export class Journal {
  private file?: number;
  private unwritten: Change[] = [];
  private readonly tables = new Map<string, Map<string, unknown>>();

  /** With no folder the state lasts as long as the process. */
  constructor(folder?: string) {
    if (folder === undefined) return;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    const path = join(folder, 'journal.jsonl');
    this.file = openSync(path, 'a', 0o600);
    try {
      // What follows the last newline is a write that a kill cut short.
      ftruncateSync(this.file, this.replay(readFileSync(path)));
    } catch (cause) {
      this.close();
      throw new Error(`The sandbox cannot read ${path}. Repair it, or delete it to start with empty books.`, { cause });
    }
  }

  rowsOf<Row>(table: string): Map<string, Row> {
    const rows = this.tables.get(table) ?? new Map<string, unknown>();
    this.tables.set(table, rows);
    return rows as Map<string, Row>;
  }

  /** A row of null is a deletion. */
  write(table: string, id: string, row: unknown): void {
    this.apply([table, id, row]);
    if (this.file !== undefined && this.unwritten.push([table, id, row]) === 1) queueMicrotask(() => this.flush());
  }

  close(): void {
    this.flush();
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  private apply([table, id, row]: Change): void {
    if (row === null) this.rowsOf(table).delete(id);
    else this.rowsOf(table).set(id, row);
  }

  /** Applies every complete line, and returns their length in bytes. */
  private replay(bytes: Buffer): number {
    let start = 0;
    for (let end = bytes.indexOf(NEWLINE); end !== -1; start = end + 1, end = bytes.indexOf(NEWLINE, start)) {
      for (const change of JSON.parse(bytes.toString('utf8', start, end)) as Change[]) this.apply(change);
    }
    return start;
  }

  private flush(): void {
    if (this.file === undefined || this.unwritten.length === 0) return;
    appendFileSync(this.file, `${JSON.stringify(this.unwritten)}\n`);
    this.unwritten = [];
  }
}
