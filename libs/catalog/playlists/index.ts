export { PlaylistsModule } from './playlists.module.js';
export { PlaylistsRepository } from './playlists.repository.js';
export { PlaylistCoverService } from './cover/playlist-cover.service.js';
export { EntriesService } from './entries/entries.service.js';
export type { PlaylistRow } from './playlist-row.js';
export { CreatePlaylistInput, UpdatePlaylistInput } from './playlist.dto.js';
export { PlaylistsService } from './playlists.service.js';
