/** A track in the version that one user hears in full. */
export interface SongRow {
  id: string;
  title: string;
  artist: string;
  artistId: string;
  album: string;
  albumId: string;
  /** Its place in its release, from 1. */
  trackNumber: number | null;
  year: number;
  genre: string | null;
  coverArt: string | null;
  duration: number;
  /** The best file that the user may download, if any. */
  download: 'original' | 'flac' | 'mp3' | null;
  originalFilename: string;
  originalType: string;
  originalSize: number;
  renditionSize: number | null;
  createdAt: Date;
  starredAt: Date | null;
}

export interface AlbumRow {
  id: string;
  name: string;
  artist: string;
  artistId: string;
  year: number;
  genre: string | null;
  coverArt: string | null;
  songCount: number;
  duration: number;
  createdAt: Date;
  /** Set while every one of its songs is liked. */
  starredAt: Date | null;
}

export interface ArtistRow {
  id: string;
  name: string;
  /** The name without case, accents or punctuation. */
  sortName: string;
  albumIds: string[];
  coverArt: string | null;
}

export interface GenreRow {
  value: string;
  songCount: number;
  albumCount: number;
}

export interface Range {
  limit: number;
  offset: number;
}
