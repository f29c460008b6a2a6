import {
  type DerivedFiles,
  folderOf,
  type HlsFiles,
  previewExcerpt,
  type StoredFile,
  type TrackVersion,
} from '#libs/catalog/tracks';

export type RefreshStep = 'rerender' | 'preview' | 'hls' | 'previewHls';

/** The most urgent thing that a ready version lacks, if it lacks any. */
export function nextStep(version: TrackVersion, previewStart: number, makesHls: boolean): RefreshStep | undefined {
  const { preview, hls, previewHls } = version.derivedFiles;
  if (version.streamGainDb === null) return 'rerender';
  const { startSeconds } = previewExcerpt(version.durationSeconds ?? 0, previewStart);
  if (preview?.excerpt?.startSeconds !== startSeconds) return 'preview';
  if (makesHls && !previewHls) return 'previewHls';
  return makesHls && !hls ? 'hls' : undefined;
}

function filesOf(files: DerivedFiles): (StoredFile | HlsFiles)[] {
  const { rendition, waveform, hls, preview, previewWaveform, previewHls, cover } = files;
  return [rendition, waveform, hls, preview, previewWaveform, previewHls, cover].filter((file) => file !== undefined);
}

const keyOf = (file: StoredFile | HlsFiles): string => ('key' in file ? file.key : file.folder);

/** The storage keys that only `before` uses: a whole folder where nothing in it is used any more. */
export function unusedKeys(before: DerivedFiles, after: DerivedFiles): string[] {
  const used = new Set(filesOf(after).flatMap((file) => [keyOf(file), folderOf(file)]));
  const dropped = filesOf(before).filter((file) => !used.has(keyOf(file)));
  return [...new Set(dropped.map((file) => (used.has(folderOf(file)) ? keyOf(file) : folderOf(file))))];
}
