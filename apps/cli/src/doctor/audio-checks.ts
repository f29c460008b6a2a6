import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { acceptsStreamOf, AntivirusService } from '#libs/catalog/antivirus';
import { isFfmpegOnPath, NO_SYSTEM_FFMPEG } from '#libs/operations/health';
import { type Check, fault, found, reasonOf, warning } from './finding.js';
import { withTempFile } from './with-temp-file.js';

const ENCODE_A_TONE = '-v error -nostdin -f lavfi -i sine=duration=0.1 -c:a libmp3lame -f null -'.split(' ');
/** As large as the windows in which an upload is scanned. */
const SCAN_BYTES = 1_000_000;

export const ffmpegCheck: Check = {
  name: 'ffmpeg',
  async run({ FFMPEG_PATH }) {
    if (!FFMPEG_PATH && !isFfmpegOnPath()) return [fault(NO_SYSTEM_FFMPEG, 'Install ffmpeg, or set FFMPEG_PATH.')];
    await promisify(execFile)(FFMPEG_PATH ?? 'ffmpeg', ENCODE_A_TONE, { timeout: 20_000 });
    return [];
  },
  remedy: 'Install an ffmpeg with libmp3lame, or correct FFMPEG_PATH.',
};

export const clamdCheck: Check = {
  name: 'clamd',
  async run(settings) {
    const { CLAMAV_ADDRESS, CLAMAV_REQUIRED, MAX_UPLOAD_BYTES } = settings;
    const antivirus = new AntivirusService(settings);
    const limit = `${Math.min(Math.ceil(MAX_UPLOAD_BYTES / 2 ** 20), 2047)}M`;
    const raiseLimits = `In clamd.conf, set StreamMaxLength, MaxFileSize and MaxScanSize to ${limit} or more.`;
    try {
      await antivirus.ping();
    } catch (error) {
      const [finding, effect] = CLAMAV_REQUIRED ? [fault, 'are refused'] : [warning, 'go unscanned'];
      const remedy = 'Start clamd, and set CLAMAV_ADDRESS to its socket or port.';
      return [finding(`clamd does not answer (${reasonOf(error)}), so uploads ${effect}.`, remedy)];
    }
    const result = await withTempFile(randomBytes(Math.min(SCAN_BYTES, MAX_UPLOAD_BYTES)), (path) =>
      antivirus.scan(path),
    );
    if (result.status === 'unscanned') return [fault(reasonOf(result.cause), raiseLimits)];
    // clamd scans no file of 2 GiB or more whole, whatever its limits.
    return found(
      !(await acceptsStreamOf(CLAMAV_ADDRESS, Math.min(MAX_UPLOAD_BYTES, 2047 * 2 ** 20))) &&
        warning(
          "clamd's StreamMaxLength is under MAX_UPLOAD_BYTES. Larger files are scanned only in pieces, which signatures of whole files miss.",
          raiseLimits,
        ),
    );
  },
  remedy: "Read clamd's log.",
};
