export { ListeningHistoryModule } from './history.module.js';
