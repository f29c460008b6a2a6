export { prepareSearch } from './prepare-search.repository.js';
export { awaitsReindex } from './reindex.repository.js';
export { SearchModule } from './search.module.js';
export type { TextSearch } from './text-search.sql.js';
