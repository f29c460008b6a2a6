export { TextSearch } from './text-search.sql.js';
