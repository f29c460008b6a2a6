import type { Stage } from '../rig/stage.js';
import type { Account } from './accounts.js';
import { noiseWav, uploadAndProcess } from './audio.js';

export interface Listed {
  id: string;
  sellerId: string;
  price: number;
}

/** Row numbers, both included. A higher number is older. */
export type Span = [first: number, last: number];

/** Seeded rows refer to each other by number. Their ids are scattered like random ones. */
const FUNCTIONS = `
  CREATE FUNCTION seeded_id(kind text, n bigint) RETURNS uuid LANGUAGE sql IMMUTABLE
  RETURN overlay(overlay(md5(kind || n::text) PLACING '4' FROM 13) PLACING '8' FROM 17)::uuid;
  CREATE FUNCTION seeded_time(n bigint) RETURNS timestamptz LANGUAGE sql STABLE
  RETURN date_trunc('day', now()) - n * interval '30 seconds';
  -- One of 8,000 words of three syllables.
  CREATE FUNCTION seeded_word(n bigint) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN substr('bacedifogukalemiporusatevizonujahewiyoxa', (n % 20)::int * 2 + 1, 2)
      || substr('lorimanesuvatekopidubeganozifuchawejyxol', (n / 20 % 20)::int * 2 + 1, 2)
      || substr('anerilosumatekivodubagenizofuchawejyxolp', (n / 400 % 20)::int * 2 + 1, 2);`;

/** Tracks and products by the thousand, all with the audio of one real upload. */
export class Catalogue {
  private constructor(
    private readonly stage: Stage,
    private readonly modelTrackId: string,
  ) {}

  static async open(stage: Stage, uploader: Account): Promise<Catalogue> {
    await stage.database.query(FUNCTIONS);
    return new Catalogue(stage, await uploadAndProcess(stage, uploader, noiseWav(1)));
  }

  /** The owners take turns. One track in four is on sale, or every one when `saleEvery` is 1. */
  async add([first, last]: Span, ownerIds: string[], saleEvery = 4): Promise<void> {
    const owner = `($3::uuid[])[n / ${saleEvery} % cardinality($3::uuid[]) + 1]`;
    const numbers = 'generate_series($1::bigint, $2::bigint) AS n';
    const run = (text: string, ...more: unknown[]) => this.stage.rows(text, first, last, ownerIds, ...more);
    await run(`
      INSERT INTO tracks (id, owner_id, title, artist, genre, tags, bpm, on_sale, downloadable, ranked_plays, created_at)
      SELECT seeded_id('track', n), ${owner}, initcap(seeded_word(n * 7) || ' ' || seeded_word(n / 3)),
             initcap(seeded_word(n % 997 * 13)), 'Genre ' || n % 25, ARRAY[seeded_word(n % 200)], 70 + n % 110,
             n % ${saleEvery} = 0, n % ${saleEvery} <> 0, n * 7919 % 10007, seeded_time(n)
      FROM ${numbers}`);
    await run(
      `INSERT INTO track_versions (id, track_id, number, uploaded_by, created_at, storage_key, sha256, size_bytes,
         original_filename, content_type, codec, duration_seconds, sample_rate, channels, scan_status, status, refresh_at)
       SELECT seeded_id('version', n), seeded_id('track', n), 1, ${owner}, seeded_time(n), storage_key, sha256,
         size_bytes, original_filename, content_type, codec, duration_seconds, sample_rate, channels, scan_status, status,
         NULL
       FROM ${numbers}, track_versions WHERE track_id = $4`,
      this.modelTrackId,
    );
    await run(`
      INSERT INTO products (id, seller_id, track_id, title, unit_amount, currency, created_at)
      SELECT seeded_id('product', n), ${owner}, seeded_id('track', n), 'Track ' || n, 1000 + n % 5000, 'EUR',
             seeded_time(n)
      FROM ${numbers} WHERE n % ${saleEvery} = 0`);
  }

  /** At most a thousand products, from all over the table. */
  sample(): Promise<Listed[]> {
    return this.stage.rows(
      'SELECT id, seller_id AS "sellerId", unit_amount::int AS price FROM products ORDER BY id LIMIT 1000',
    );
  }
}
