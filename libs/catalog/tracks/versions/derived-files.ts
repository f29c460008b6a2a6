export interface StoredFile {
  key: string;
  size: number;
  contentType: string;
}

export interface PreviewExcerpt {
  startSeconds: number;
  seconds: number;
}

/** The playlists and media files of one adaptive stream, with their sizes by name. */
export interface HlsFiles {
  folder: string;
  sizes: Partial<Record<string, number>>;
}

/** What is made from an original. A file is never overwritten: each rendering has a folder of its own. */
export interface DerivedFiles {
  rendition?: StoredFile;
  waveform?: StoredFile;
  hls?: HlsFiles;
  /** One that release 1.0.0 made has no `excerpt` and no waveform, and holds the first 30 seconds. */
  preview?: StoredFile & { excerpt?: PreviewExcerpt };
  previewWaveform?: StoredFile;
  previewHls?: HlsFiles;
  cover?: StoredFile;
  /** Still served to the links that name it, until `keptUntil` (in ms since 1970). */
  replacedRendition?: StoredFile & { keptUntil: number };
}

export const MAX_PREVIEW_SECONDS = 30;

/** At most half of the track. A start that is too late moves back until the preview fits. */
export function previewExcerpt(durationSeconds: number, wantedStart: number): PreviewExcerpt {
  const seconds = Math.min(MAX_PREVIEW_SECONDS, durationSeconds / 2);
  return { startSeconds: Math.floor(Math.min(wantedStart, durationSeconds - seconds) * 1000) / 1000, seconds };
}

export function folderOf(stored: StoredFile | HlsFiles): string {
  return 'folder' in stored ? stored.folder : stored.key.slice(0, stored.key.lastIndexOf('/'));
}

/** Tells one rendering from another: the start of its folder's random name. */
export function renderingOf(stored: StoredFile | HlsFiles): string {
  return folderOf(stored).slice(-36, -28);
}
