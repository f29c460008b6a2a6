import type { CollaboratorRole } from './collaborators/playlist-collaborator.entity.js';
import type { Playlist } from './playlist.entity.js';

/** A playlist with one user's role in it. */
export type PlaylistRow = Playlist & { role: 'owner' | CollaboratorRole | null };
