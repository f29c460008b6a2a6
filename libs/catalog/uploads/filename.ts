const MAX_CHARACTERS = 255;

function sanitise(sent: string | undefined, fallback: string, ending: (name: string) => string): string {
  const name = (sent ?? '')
    .toWellFormed()
    .replace(/^.*[/\\]/s, '')
    // Direction overrides can make one extension look like another.
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '')
    .trim()
    .normalize('NFC');
  if (/^\.*$/.test(name)) return fallback;
  const characters = Array.from(name);
  if (characters.length <= MAX_CHARACTERS) return name;
  return characters.slice(0, MAX_CHARACTERS - ending(name).length).join('') + ending(name);
}

/** Returns the uploaded name without folders or characters that are unsafe to show or store. */
export function sanitiseFilename(sent: string | undefined, extension: string): string {
  return sanitise(sent, `audio.${extension}`, () => `.${extension}`);
}

/** The same for a file whose type is not known. A name that is cut keeps its own extension. */
export function sanitiseAttachmentName(sent: string | undefined, fallback: string): string {
  return sanitise(sent, fallback, (name) => /\.[a-z\d]{1,8}$/i.exec(name)?.[0] ?? '');
}

export function titleFromFilename(filename: string): string {
  return filename.replace(/(?<=.)\.(?=\d*[a-z])[a-z\d]{2,4}$/i, '').trim();
}
