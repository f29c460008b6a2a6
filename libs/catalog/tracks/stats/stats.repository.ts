import { Injectable } from '@nestjs/common';
import { Database, type Executor, raw, sql } from '#libs/platform/database';
import type { Counts, TrackStatsView } from './stats.dto.js';

const TODAY = raw(`(now() AT TIME ZONE 'UTC')::date`);
const SUMS = raw(`
  coalesce(sum(s.plays), 0) AS plays, coalesce(sum(s.likes), 0) AS likes, coalesce(sum(s.downloads), 0) AS downloads`);
const NO_COUNTS: Counts = { plays: 0, likes: 0, downloads: 0 };

@Injectable()
export class StatsRepository {
  constructor(private readonly database: Database) {}

  async totals(executor: Executor, trackId: string): Promise<Counts> {
    const [totals = NO_COUNTS] = await executor.query<Counts>(
      sql`SELECT ${SUMS} FROM track_daily_stats s WHERE s.track_id = ${trackId}`,
    );
    return totals;
  }

  /** One statement, so that the totals and the days agree. */
  async totalsAndDays(trackId: string, days: number): Promise<TrackStatsView> {
    const [stats] = await this.database.query<TrackStatsView>(sql`
      WITH daily AS (
        SELECT ${TODAY} - ago AS date, ${SUMS}
        FROM generate_series(0, ${days}::integer - 1) AS ago
        LEFT JOIN track_daily_stats s ON s.track_id = ${trackId} AND s.day = ${TODAY} - ago
        GROUP BY ago
      )
      SELECT ${SUMS}, (SELECT json_agg(daily ORDER BY date) FROM daily) AS days
      FROM track_daily_stats s WHERE s.track_id = ${trackId}`);
    return stats ?? { ...NO_COUNTS, days: [] };
  }

  /** Adds new plays to `tracks.ranked_plays`, which `sort=popular` reads. Returns the number of tracks updated. */
  rankPlays(limit: number): Promise<number> {
    // It waits for no lock, so it cannot deadlock with a listener, an editor or another worker.
    return this.database.execute(sql`
      WITH due AS (
        SELECT s.track_id, s.day, s.shard, s.plays - s.ranked_plays AS plays
        FROM track_daily_stats s JOIN tracks t ON t.id = s.track_id
        WHERE s.plays > s.ranked_plays ORDER BY s.day LIMIT ${limit} FOR NO KEY UPDATE SKIP LOCKED
      ), marked AS (
        UPDATE track_daily_stats s SET ranked_plays = s.ranked_plays + due.plays FROM due
        WHERE (s.track_id, s.day, s.shard) = (due.track_id, due.day, due.shard)
      )
      UPDATE tracks t SET ranked_plays = t.ranked_plays + gained.plays
      FROM (SELECT track_id, sum(plays) AS plays FROM due GROUP BY track_id) gained WHERE t.id = gained.track_id`);
  }

  deleteEndedListens(limit: number): Promise<number> {
    return this.database.execute(sql`
      DELETE FROM track_listens WHERE fingerprint IN (
        SELECT fingerprint FROM track_listens WHERE ends_at < now() LIMIT ${limit} FOR UPDATE SKIP LOCKED
      )`);
  }
}
