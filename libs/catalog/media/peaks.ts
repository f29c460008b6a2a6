const MAX_PEAKS = 2000;
const FULL_SCALE = 32_768;

/** The loudest sample of each of 1000 to 2000 equal buckets, for audio whose length is not known beforehand. */
export class PeakMeter {
  /** The number of samples seen, over all channels. */
  samples = 0;
  private peaks: number[] = [];
  private bucketSize = 2;
  private filled = 0;
  private loudest = 0;
  private halfSample: Buffer = Buffer.alloc(0);

  /** Takes 16-bit little-endian samples, in chunks that may split a sample. */
  add(chunk: Buffer): void {
    const bytes = this.halfSample.length > 0 ? Buffer.concat([this.halfSample, chunk]) : chunk;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const count = bytes.length >> 1;
    this.halfSample = bytes.subarray(count * 2);
    this.samples += count;
    for (let index = 0; index < count;) {
      const end = Math.min(count, index + this.bucketSize - this.filled);
      let loudest = this.loudest;
      this.filled += end - index;
      for (; index < end; index++) loudest = Math.max(loudest, Math.abs(view.getInt16(index * 2, true)));
      this.loudest = loudest;
      if (this.filled === this.bucketSize) this.endBucket();
    }
  }

  /** Returns the peaks, each from 0 to 1. */
  result(): number[] {
    const peaks = this.filled > 0 ? [...this.peaks, this.loudest] : this.peaks;
    return peaks.map((peak) => Math.round((peak / FULL_SCALE) * 1000) / 1000);
  }

  private endBucket(): void {
    this.peaks.push(this.loudest);
    this.filled = this.loudest = 0;
    if (this.peaks.length < MAX_PEAKS) return;
    const fine = this.peaks;
    this.peaks = Array.from({ length: MAX_PEAKS / 2 }, (_, index) => Math.max(...fine.slice(index * 2, index * 2 + 2)));
    this.bucketSize *= 2;
  }
}
