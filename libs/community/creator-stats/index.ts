export { CreatorStatsModule } from './creator-stats.module.js';
