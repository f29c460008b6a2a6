import { withClient } from './with-client.js';

const LOCALE_WARNING =
  'Search is case-sensitive for Cyrillic, Greek and other scripts, because the database has the locale C or is not ' +
  'UTF-8. "Locale" in docs/database.md says how to move to one that has a Unicode locale.';

/** Search folds letter case with PostgreSQL's `lower`, which knows only ASCII in the locale C. */
export function findLocaleWarning(url: string): Promise<string | undefined> {
  return withClient(url, async (client) => {
    const isUtf8 = (await client.query(`SELECT WHERE getdatabaseencoding() = 'UTF8'`)).rowCount;
    const foldsCase = isUtf8 && (await client.query(`SELECT WHERE lower('Ж') = 'ж'`)).rowCount;
    return foldsCase ? undefined : LOCALE_WARNING;
  });
}
