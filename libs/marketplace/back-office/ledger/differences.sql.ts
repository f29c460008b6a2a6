import { sql, type Sql } from '#libs/platform/database';

/** Compares two sets of rows `(subject, what, amount)`, in which a missing row means zero. */
export function differences(expected: Sql, expectedIn: string, found: Sql, foundIn: string): Sql {
  return sql`
    SELECT subject::text AS subject_id,
           format('%s is %s by %s but %s by %s', what, sum(expected), ${expectedIn}::text, sum(found), ${foundIn}::text)
             AS detail
    FROM (SELECT subject, what, amount AS expected, 0 AS found FROM (${expected}) e(subject, what, amount)
          UNION ALL SELECT subject, what, 0, amount FROM (${found}) f(subject, what, amount)) sides
    GROUP BY subject, what HAVING sum(expected) <> sum(found)`;
}
