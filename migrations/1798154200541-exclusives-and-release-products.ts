import type { MigrationInterface, QueryRunner } from 'typeorm';

export class ExclusivesAndReleaseProducts1798154200541 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "releases" ADD "hidden_at" TIMESTAMP(3) WITH TIME ZONE`);
    await runner.query(`CREATE INDEX "order_items_exclusive_idx" ON "order_items"  ("track_id") WHERE is_exclusive`);
    await runner.query(
      `CREATE INDEX "products_release_idx" ON "products"  ("release_id") WHERE release_id IS NOT NULL`,
    );
    await runner.query(
      `ALTER TABLE "products" ADD CONSTRAINT "products_exclusive_check" CHECK (NOT is_exclusive OR release_id IS NULL)`,
    );
    await runner.query(
      `ALTER TABLE "products" ADD CONSTRAINT "products_release_id_fkey" FOREIGN KEY ("release_id") REFERENCES "releases"("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "products" DROP CONSTRAINT "products_release_id_fkey"`);
    await runner.query(`ALTER TABLE "products" DROP CONSTRAINT "products_exclusive_check"`);
    await runner.query(`DROP INDEX "public"."products_release_idx"`);
    await runner.query(`DROP INDEX "public"."order_items_exclusive_idx"`);
    await runner.query(`ALTER TABLE "releases" DROP COLUMN "hidden_at"`);
  }
}
