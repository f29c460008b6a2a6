export { PlaylistsModule } from './playlists.module.js';
export { PlaylistsRepository } from './playlists.repository.js';
