import { MAX_PREVIEW_SECONDS, previewExcerpt, type StoredFile, type TrackVersion } from '#libs/catalog/tracks';
import type { WaveformView } from './waveform-view.dto.js';

// Release 1.0.0 stored the first 30 seconds as the preview, even of a shorter track, and no waveform for it. These
// stand in until the version has been rendered again.

/** The bit rate is constant, so a share of the bytes is that share of the time. */
export function shortenOldPreview(preview: StoredFile, { derivedFiles, durationSeconds }: TrackVersion): StoredFile {
  if (derivedFiles.preview?.excerpt || !durationSeconds) return preview;
  const share = previewExcerpt(durationSeconds, 0).seconds / Math.min(durationSeconds, MAX_PREVIEW_SECONDS);
  return { ...preview, size: Math.floor(preview.size * share) };
}

export function shortenWaveform(whole: WaveformView): WaveformView {
  const { seconds } = previewExcerpt(whole.duration_seconds, 0);
  const count = Math.ceil((whole.peaks.length * seconds) / whole.duration_seconds);
  return { ...whole, peaks: whole.peaks.slice(0, count), duration_seconds: seconds };
}
