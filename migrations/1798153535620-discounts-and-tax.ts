import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DiscountsAndTax1798153535620 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE discounts (
        id uuid PRIMARY KEY,
        seller_id uuid NOT NULL REFERENCES users,
        code text NOT NULL,
        code_key text NOT NULL,
        percent_off smallint NOT NULL,
        product_ids uuid[],
        expires_at timestamptz(3),
        max_redemptions integer,
        redemptions integer NOT NULL DEFAULT 0,
        created_at timestamptz(3) NOT NULL DEFAULT now(),
        CONSTRAINT discounts_code_key UNIQUE (seller_id, code_key),
        CONSTRAINT discounts_percent_check CHECK (percent_off BETWEEN 1 AND 100),
        CONSTRAINT discounts_redemptions_check CHECK (redemptions <= max_redemptions)
      );
      CREATE INDEX discounts_seller_idx ON discounts (seller_id, created_at, id);

      CREATE TABLE discount_holds (
        discount_id uuid NOT NULL REFERENCES discounts ON DELETE CASCADE,
        order_id uuid NOT NULL REFERENCES orders,
        PRIMARY KEY (discount_id, order_id)
      );

      CREATE TABLE discount_guesses (
        subject text PRIMARY KEY,
        codes text[] NOT NULL,
        window_ends_at timestamptz(3) NOT NULL
      );

      CREATE TABLE tax_rates (
        country text NOT NULL,
        valid_from timestamptz(3) NOT NULL,
        rate_bps integer NOT NULL,
        is_seeded boolean NOT NULL,
        updated_at timestamptz(3) NOT NULL DEFAULT now(),
        PRIMARY KEY (country, valid_from),
        CONSTRAINT tax_rates_rate_check CHECK (rate_bps BETWEEN 0 AND 10000)
      );

      CREATE TABLE billing_profiles (
        user_id uuid PRIMARY KEY REFERENCES users,
        country text NOT NULL,
        name text,
        address text
      );

      CREATE TABLE order_billings (
        order_id uuid PRIMARY KEY REFERENCES orders,
        country text NOT NULL,
        name text,
        address text,
        ip_address text,
        reported_card_country text,
        card_country text,
        created_at timestamptz(3) NOT NULL
      );
      CREATE INDEX order_billings_created_idx ON order_billings (created_at, order_id);
      CREATE INDEX order_billings_disagreeing_idx ON order_billings (created_at, order_id)
        WHERE card_country <> country;

      ALTER TABLE orders ADD consent_wording text, ADD consented_at timestamptz(3);
      ALTER TABLE order_items ADD discount_id uuid, ADD discount_code text`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE order_items DROP discount_id, DROP discount_code;
      ALTER TABLE orders DROP consent_wording, DROP consented_at;
      DROP TABLE order_billings, billing_profiles, tax_rates, discount_guesses, discount_holds, discounts`);
  }
}
