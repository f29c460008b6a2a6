import { Injectable } from '@nestjs/common';
import { Database, raw, sql } from '#libs/platform/database';
import { type CreatorStatsView, MAX_TOP_TRACKS } from './creator-stats.dto.js';

const SUMS = raw(`coalesce(sum(plays), 0)::bigint AS plays, coalesce(sum(likes), 0)::bigint AS likes,
  coalesce(sum(downloads), 0)::bigint AS downloads`);
const EARNINGS = raw(
  `coalesce(json_agg(json_build_object('currency', currency, 'amount', amount) ORDER BY currency), '[]')`,
);

export type CreatorStatsRow = Omit<CreatorStatsView, 'new_followers'> & { newFollowers: number };

@Injectable()
export class CreatorStatsRepository {
  constructor(private readonly database: Database) {}

  /** One statement, so that the totals, the days and the tracks agree. The money is read from the ledger. */
  async find(userId: string, days: number): Promise<CreatorStatsRow | undefined> {
    const firstDay = sql`((now() AT TIME ZONE 'UTC')::date - ${days}::integer + 1)`;
    const since = sql`(${firstDay}::timestamp AT TIME ZONE 'UTC')`;
    const [stats] = await this.database.query<CreatorStatsRow>(sql`
      WITH counted AS (
        SELECT t.id AS track_id, t.title, t.deleted_at, s.day, s.plays, s.likes, s.downloads
        FROM tracks t JOIN track_daily_stats s ON s.track_id = t.id
        WHERE t.owner_id = ${userId} AND s.day >= ${firstDay}
      ), followed AS (
        SELECT (created_at AT TIME ZONE 'UTC')::date AS day, count(*) AS new_followers
        FROM follows WHERE followee_id = ${userId} AND created_at >= ${since} GROUP BY 1
      ), earned AS (
        SELECT (created_at AT TIME ZONE 'UTC')::date AS day, currency, sum(amount) AS amount,
               count(DISTINCT reference) FILTER (WHERE kind = 'sale') AS sales
        FROM ledger_entries
        WHERE seller_id = ${userId} AND created_at >= ${since}
          AND kind IN ('sale', 'refund', 'chargeback', 'chargeback_reversal')
        GROUP BY 1, 2
      ), daily AS (
        SELECT date, coalesce(c.plays, 0) AS plays, coalesce(c.likes, 0) AS likes, coalesce(c.downloads, 0) AS downloads,
               coalesce(f.new_followers, 0) AS new_followers, coalesce(e.sales, 0) AS sales, coalesce(e.earnings, '[]') AS earnings
        FROM (SELECT ${firstDay} + generate_series(0, ${days}::integer - 1) AS date) dates
        LEFT JOIN (SELECT day, ${SUMS} FROM counted GROUP BY day) c ON c.day = date
        LEFT JOIN followed f ON f.day = date
        LEFT JOIN (SELECT day, sum(sales) AS sales, ${EARNINGS} AS earnings FROM earned GROUP BY day) e ON e.day = date
      ), top AS (
        SELECT track_id, title, ${SUMS} FROM counted WHERE deleted_at IS NULL
        GROUP BY track_id, title ORDER BY plays DESC, track_id LIMIT ${MAX_TOP_TRACKS}
      )
      SELECT ${SUMS}, sum(new_followers)::bigint AS new_followers, sum(sales)::bigint AS sales,
             (SELECT count(*) FROM follows WHERE followee_id = ${userId}) AS followers,
             (SELECT ${EARNINGS} FROM (SELECT currency, sum(amount) AS amount FROM earned GROUP BY currency) total) AS earnings,
             json_agg(daily ORDER BY date) AS days,
             (SELECT coalesce(json_agg(top ORDER BY plays DESC, track_id), '[]') FROM top) AS tracks
      FROM daily`);
    return stats;
  }
}
