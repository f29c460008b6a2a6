import type { MigrationInterface, QueryRunner } from 'typeorm';

const nameOf = (user: string): string =>
  `CASE WHEN ${user}.deleted_at IS NULL THEN coalesce(nullif(${user}.display_name, ''), ${user}.username) END`;

const freezeAgreements = (licenses: string): string => `
  INSERT INTO agreements (license_id, buyer_name, seller_name, track_title, artist)
  SELECT l.id, ${nameOf('buyer')}, ${nameOf('seller')}, coalesce(t.title, i.title), nullif(t.artist, '')
  FROM ${licenses} l
  JOIN order_items i ON i.id = l.order_item_id
  LEFT JOIN users buyer ON buyer.id = l.buyer_id
  LEFT JOIN users seller ON seller.id = i.seller_id
  LEFT JOIN tracks t ON t.id = l.track_id
  ON CONFLICT DO NOTHING`;

export class Documents1798153864061 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE documents (
        id uuid PRIMARY KEY,
        position bigint NOT NULL GENERATED ALWAYS AS IDENTITY,
        type text NOT NULL,
        order_id uuid NOT NULL REFERENCES orders,
        refund_id uuid,
        subject text NOT NULL,
        is_late boolean NOT NULL,
        facts jsonb NOT NULL,
        number bigint,
        html text,
        issued_at timestamptz(3),
        UNIQUE (order_id, subject),
        CONSTRAINT documents_type_check CHECK (type IN ('receipt', 'credit_note')),
        CONSTRAINT documents_issued_check CHECK (num_nonnulls(number, html, issued_at) IN (0, 3))
      );
      CREATE INDEX documents_draft_idx ON documents (position) WHERE number IS NULL;
      CREATE UNIQUE INDEX documents_number_idx ON documents (type, number) WHERE number IS NOT NULL;
      CREATE INDEX documents_issued_idx ON documents (issued_at, position) WHERE number IS NOT NULL;
      CREATE TRIGGER documents_kept BEFORE DELETE OR TRUNCATE
        OR UPDATE OF id, position, type, order_id, refund_id, subject, is_late, facts ON documents
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
      CREATE TRIGGER documents_issued_once BEFORE UPDATE ON documents
        FOR EACH ROW WHEN (OLD.number IS NOT NULL) EXECUTE FUNCTION refuse_change();

      CREATE TABLE agreements (
        license_id uuid PRIMARY KEY,
        buyer_name text,
        seller_name text,
        track_title text NOT NULL,
        artist text
      );
      CREATE TRIGGER agreements_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON agreements
        FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

      CREATE FUNCTION freeze_agreements() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        ${freezeAgreements('granted')};
        RETURN NULL;
      END $$;
      -- First the trigger, whose lock holds new licences back, so that none falls between it and the older ones.
      CREATE TRIGGER licenses_freeze_agreements AFTER INSERT ON licenses REFERENCING NEW TABLE AS granted
        FOR EACH STATEMENT EXECUTE FUNCTION freeze_agreements();
      ${freezeAgreements('licenses')};
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TRIGGER licenses_freeze_agreements ON licenses;
      DROP FUNCTION freeze_agreements;
      DROP TABLE agreements, documents;
    `);
  }
}
