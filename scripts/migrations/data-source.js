import { readdirSync } from 'node:fs';
import { DataSource } from 'typeorm';
import { connectionOptions, resolveConnection } from '../../dist/libs/platform/database/index.js';

/** Loaded here and not by a TypeORM glob, which would misread a checkout whose path has brackets in it. */
async function classesIn(folder, suffix) {
  const root = new URL(`../../dist/${folder}/`, import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(suffix));
  const modules = await Promise.all(files.map((file) => import(new URL(file, root).href)));
  return modules.flatMap(Object.values).filter((value) => typeof value === 'function');
}

/** Runs `work` on a data source that has every built entity and migration. */
export async function withDataSource(url, work) {
  const dataSource = new DataSource({
    // The schema builder sends several queries at once on one connection.
    ...connectionOptions((await resolveConnection(url)).url, { pipeline: true }),
    entities: await classesIn('libs', '.entity.js'),
    migrations: await classesIn('migrations', '.js'),
  });
  await dataSource.initialize();
  try {
    return await work(dataSource);
  } finally {
    await dataSource.destroy();
  }
}
