// Prints the statements that would make the schema match the entities. It runs outside Jest to load the built code.
import { withDataSource } from '../../scripts/migrations/data-source.js';

await withDataSource(process.argv[2], async (dataSource) => {
  const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
  const tables = await dataSource.query(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
  const mapped = ['migrations', ...dataSource.entityMetadatas.map((entity) => entity.tableName)];
  console.log(
    JSON.stringify({
      statements: upQueries.map(({ query }) => query),
      tablesWithoutEntity: tables.map((table) => table.tablename).filter((name) => !mapped.includes(name)),
    }),
  );
});
