export { TextSearch } from './text-search.js';
