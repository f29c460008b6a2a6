export { PlaylistCoverService } from './cover/playlist-cover.service.js';
export { EntriesService } from './entries/entries.service.js';
export { PlaylistPresenter } from './playlist-presenter.js';
export type { PlaylistRow } from './playlist-row.js';
export { CreatePlaylistInput, PlaylistView, UpdatePlaylistInput } from './playlist.dto.js';
export { columnsWithRoleOf, IS_PUBLIC } from './playlist.sql.js';
export { PlaylistsModule } from './playlists.module.js';
export { PlaylistsRepository } from './playlists.repository.js';
export { PlaylistsService } from './playlists.service.js';
