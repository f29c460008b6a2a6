export const WAV_HEADER_BYTES = 44;

export interface PcmFormat {
  sampleRate: number;
  channels: number;
  bits: number;
}

export const frameBytesOf = ({ channels, bits }: PcmFormat): number => (channels * bits) / 8;

/** The header of a PCM WAV file with `dataBytes` of samples. */
export function wavHeader(dataBytes: number, format: PcmFormat): Buffer<ArrayBuffer> {
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(WAV_HEADER_BYTES - 8 + dataBytes, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20);
  header.writeUInt16LE(format.channels, 22);
  header.writeUInt32LE(format.sampleRate, 24);
  header.writeUInt32LE(format.sampleRate * frameBytesOf(format), 28);
  header.writeUInt16LE(frameBytesOf(format), 32);
  header.writeUInt16LE(format.bits, 34);
  header.writeUInt32LE(dataBytes, 40);
  return header;
}
