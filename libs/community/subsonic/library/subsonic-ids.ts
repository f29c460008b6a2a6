// Apps keep these ids, so they never change. A song's id is its track's, and a playlist's is its own.

/** Followed by a hash of the artist's name. */
export const ARTIST_PREFIX = 'artist-';
/** Followed by the release's id. Also the id of its cover. */
export const RELEASE_PREFIX = 'release-';
/** For a track outside any release. Followed by its owner's id and a hash of its `album` field, or else by its own id. */
export const ALBUM_PREFIX = 'album-';
/** Followed by the playlist's id, for its cover. */
export const PLAYLIST_PREFIX = 'playlist-';
