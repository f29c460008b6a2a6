// Prints the statements that would make the schema match the entities. It runs outside Jest to load the built code.
import { readdirSync } from 'node:fs';
import { DataSource } from 'typeorm';
import { connectionOptions } from '../../dist/libs/platform/database/index.js';

const libs = new URL('../../dist/libs/', import.meta.url);
const files = readdirSync(libs, { recursive: true }).filter((file) => file.endsWith('.entity.js'));
const exported = (await Promise.all(files.map((file) => import(new URL(file, libs).href)))).flatMap(Object.values);
const entities = exported.filter((value) => typeof value === 'function');
const dataSource = await new DataSource({ ...connectionOptions(process.argv[2]), entities }).initialize();
const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
const tables = await dataSource.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
const mapped = ['migrations', ...dataSource.entityMetadatas.map((entity) => entity.tableName)];
console.log(
  JSON.stringify({
    statements: upQueries.map(({ query }) => query),
    tablesWithoutEntity: tables.map((table) => table.tablename).filter((name) => !mapped.includes(name)),
  }),
);
await dataSource.destroy();
