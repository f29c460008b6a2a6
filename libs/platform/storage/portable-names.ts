/** In UTF-16 units. That is 240 bytes of UTF-8 at most, and leaves room in Windows' 260 for the folders above. */
const MAX_FILE_LENGTH = 80;
const MAX_FOLDER_LENGTH = 50;

/** Direction overrides can make one extension look like another. */
const INVISIBLE = /[\p{Cc}\p{Noncharacter_Code_Point}\u200e\u200f\u202a-\u202e\u2066-\u206f\ufeff]/gu;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)/i;
const EXTENSION = /(?<=.)(\.tar)?\.[a-z0-9]{1,8}$/i;

const graphemes = new Intl.Segmenter();

/** A leading dot hides a file on macOS, and Windows drops dots and spaces at the end. */
const trim = (text: string): string => text.replace(/^[. ]+|[. ]+$/g, '');

function clean(text: string): string {
  const visible = text.toWellFormed().replace(/\s/g, ' ').replace(INVISIBLE, '');
  const allowed = visible
    .replace(/[/\\:|]/g, '-')
    .replace(/"/g, "'")
    .replace(/[<>?*]/g, '_');
  return trim(allowed.replace(/ +/g, ' ')).normalize('NFC');
}

function shorten(text: string, length: number): string {
  let kept = '';
  for (const { segment } of graphemes.segment(text)) {
    if (kept.length + segment.length > length) break;
    kept += segment;
  }
  return trim(kept) || '_';
}

function fit(stem: string, ending: string, length: number): string {
  const name = shorten(stem, length - ending.length) + ending;
  return DEVICE.test(name) ? shorten(`_${stem}`, length - ending.length) + ending : name;
}

/** The extension with its dot, or nothing. */
export function extensionOf(filename: string): string {
  return EXTENSION.exec(filename)?.[0] ?? '';
}

/** A name that Windows and macOS both accept. `suffix` goes before the extension, and is never cut off. */
export function portableFilename(filename: string, suffix = ''): string {
  const name = clean(filename);
  const extension = extensionOf(name);
  return fit(name.slice(0, name.length - extension.length), suffix + extension, MAX_FILE_LENGTH);
}

/** Both systems ignore case, by rules of their own. Mapping both ways joins whatever either would. */
const keyOf = (path: string): string => path.normalize('NFD').toLowerCase().toUpperCase().normalize('NFD');

/** A portable path for each file, such that none overwrites another or takes the name of a folder. */
export function portablePaths(files: { folder?: string; filename: string }[]): string[] {
  const folders = files.map(({ folder }) => (folder === undefined ? '' : fit(clean(folder), '', MAX_FOLDER_LENGTH)));
  const taken = new Set(folders.map(keyOf));
  return files.map(({ filename }, index) => {
    const prefix = folders[index] ? `${folders[index]}/` : '';
    let path = prefix + portableFilename(filename);
    for (let copy = 2; taken.has(keyOf(path)); copy++) path = prefix + portableFilename(filename, ` (${copy})`);
    taken.add(keyOf(path));
    return path;
  });
}
