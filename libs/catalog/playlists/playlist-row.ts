import type { CollaboratorRole } from './collaborators/playlist-collaborator.entity.js';
import type { PlaylistColumns } from './playlist.entity.js';

/** A playlist with one user's role in it. */
export type PlaylistRow = PlaylistColumns & { role: 'owner' | CollaboratorRole | null };
