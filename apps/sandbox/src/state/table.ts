import type { Journal } from './journal.js';

/** Rows by id in order of creation, and by the parent that `parentOf` names. */
export class Table<Row> {
  private readonly rows: Map<string, Row>;
  private readonly children = new Map<string, string[]>();

  constructor(
    private readonly journal: Journal,
    private readonly name: string,
    private readonly parentOf?: (row: Row) => string,
  ) {
    this.rows = journal.rowsOf(name);
    for (const [id, row] of this.rows) this.index(id, row);
  }

  get(id: string): Row | undefined {
    return this.rows.get(id);
  }

  all(): Row[] {
    return [...this.rows.values()];
  }

  findByParent(parent: string): Row[] {
    return (this.children.get(parent) ?? []).flatMap((id) => this.rows.get(id) ?? []);
  }

  put(id: string, row: Row): Row {
    if (!this.rows.has(id)) this.index(id, row);
    this.journal.write(this.name, id, row);
    return row;
  }

  delete(id: string): void {
    this.journal.write(this.name, id, null);
  }

  private index(id: string, row: Row): void {
    if (!this.parentOf) return;
    const parent = this.parentOf(row);
    const siblings = this.children.get(parent);
    if (siblings) siblings.push(id);
    else this.children.set(parent, [id]);
  }
}
