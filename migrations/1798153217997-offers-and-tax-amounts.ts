import type { MigrationInterface, QueryRunner } from 'typeorm';

export class OffersAndTaxAmounts1798153217997 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "order_items" ADD "release_id" uuid`);
    await runner.query(`ALTER TABLE "order_items" ADD "files" text array NOT NULL DEFAULT '{original}'`);
    await runner.query(`ALTER TABLE "order_items" ADD "is_exclusive" boolean NOT NULL DEFAULT false`);
    await runner.query(`ALTER TABLE "order_items" ADD "discount_amount" bigint NOT NULL DEFAULT '0'`);
    await runner.query(`ALTER TABLE "order_items" ADD "tax_amount" bigint NOT NULL DEFAULT '0'`);
    await runner.query(`ALTER TABLE "order_items" ADD "tax_rate_bps" integer`);
    await runner.query(`ALTER TABLE "order_items" ADD "tax_country" text`);
    await runner.query(`ALTER TABLE "orders" ADD "tax_amount" bigint NOT NULL DEFAULT '0'`);
    await runner.query(`ALTER TABLE "products" ADD "release_id" uuid`);
    await runner.query(`ALTER TABLE "products" ADD "files" text array NOT NULL DEFAULT '{original}'`);
    await runner.query(`ALTER TABLE "products" ADD "is_exclusive" boolean NOT NULL DEFAULT false`);
    await runner.query(`ALTER TABLE "products" ADD "is_pay_what_you_want" boolean NOT NULL DEFAULT false`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "products" DROP COLUMN "is_pay_what_you_want"`);
    await runner.query(`ALTER TABLE "products" DROP COLUMN "is_exclusive"`);
    await runner.query(`ALTER TABLE "products" DROP COLUMN "files"`);
    await runner.query(`ALTER TABLE "products" DROP COLUMN "release_id"`);
    await runner.query(`ALTER TABLE "orders" DROP COLUMN "tax_amount"`);
    await runner.query(`ALTER TABLE "order_items" DROP COLUMN "tax_country"`);
    await runner.query(`ALTER TABLE "order_items" DROP COLUMN "tax_rate_bps"`);
    await runner.query(`ALTER TABLE "order_items" DROP COLUMN "tax_amount"`);
    await runner.query(`ALTER TABLE "order_items" DROP COLUMN "discount_amount"`);
    await runner.query(`ALTER TABLE "order_items" DROP COLUMN "is_exclusive"`);
    await runner.query(`ALTER TABLE "order_items" DROP COLUMN "files"`);
    await runner.query(`ALTER TABLE "order_items" DROP COLUMN "release_id"`);
  }
}
