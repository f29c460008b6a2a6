import { extname } from 'node:path';
import type { Payload } from '../protocol/envelope.js';
import type { AlbumRow, ArtistRow, SongRow } from './library-rows.js';

const MP3 = { suffix: 'mp3', contentType: 'audio/mpeg' };

/** Apps build file names from a song's path. */
const pathPart = (text: string): string => text.replace(/[/\\]|^\./g, '_');

/** The file that `download` and `format=raw` send. An app names its copy by these. */
function fileOf(song: SongRow): { suffix: string; contentType: string; size?: number } {
  if (song.download === null) return { ...MP3, size: song.renditionSize ?? undefined };
  if (song.download === 'mp3') return MP3;
  if (song.download === 'flac') return { suffix: 'flac', contentType: 'audio/flac' };
  const suffix = /^\.(\w{1,5})$/.exec(extname(song.originalFilename))?.[1]?.toLowerCase() ?? 'audio';
  return { suffix, contentType: song.originalType, size: song.originalSize };
}

export function toSong(song: SongRow): Payload {
  const file = fileOf(song);
  return {
    id: song.id,
    parent: song.albumId,
    isDir: false,
    type: 'music',
    title: song.title,
    album: song.album,
    albumId: song.albumId,
    artist: song.artist,
    artistId: song.artistId,
    track: song.trackNumber ?? undefined,
    year: song.year,
    genre: song.genre ?? undefined,
    coverArt: song.coverArt ?? undefined,
    duration: song.duration,
    ...file,
    ...(file.suffix !== MP3.suffix && { transcodedSuffix: MP3.suffix, transcodedContentType: MP3.contentType }),
    path: `${pathPart(song.artist)}/${pathPart(song.album)}/${pathPart(song.title)} ${song.id.slice(0, 8)}.${file.suffix}`,
    created: song.createdAt.toISOString(),
    starred: song.starredAt?.toISOString(),
  };
}

function albumFacts(album: AlbumRow): Payload {
  return {
    id: album.id,
    artist: album.artist,
    artistId: album.artistId,
    year: album.year,
    genre: album.genre ?? undefined,
    coverArt: album.coverArt ?? undefined,
    duration: album.duration,
    created: album.createdAt.toISOString(),
    starred: album.starredAt?.toISOString(),
  };
}

export function toAlbum(album: AlbumRow): Payload {
  return { ...albumFacts(album), name: album.name, songCount: album.songCount };
}

/** For the apps that browse by folder. */
export function toAlbumFolder(album: AlbumRow): Payload {
  return { ...albumFacts(album), parent: album.artistId, isDir: true, title: album.name, album: album.name };
}

export function toArtist({ id, name, albumIds, coverArt }: ArtistRow): Payload {
  return { id, name, albumCount: albumIds.length, coverArt: coverArt ?? undefined };
}

export function toArtistFolder({ id, name }: ArtistRow): Payload {
  return { id, name };
}

/** Groups artists by their first letter, in any script. */
export function toIndex(artists: ArtistRow[], toView: (artist: ArtistRow) => Payload): Payload[] {
  const byLetter = new Map<string, Payload[]>();
  for (const artist of artists) {
    const letter = /^\p{L}/u.exec(artist.sortName)?.[0].toUpperCase() ?? '#';
    const group = byLetter.get(letter) ?? [];
    group.push(toView(artist));
    byLetter.set(letter, group);
  }
  return [...byLetter].map(([name, artist]) => ({ name, artist }));
}
