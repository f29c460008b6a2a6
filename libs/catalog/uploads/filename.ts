const MAX_CHARACTERS = 255;

/** Returns the uploaded name without folders or characters that are unsafe to show or store. */
export function sanitiseFilename(sent: string | undefined, extension: string): string {
  const name = (sent ?? '')
    .toWellFormed()
    .replace(/^.*[/\\]/s, '')
    // Direction overrides can make one extension look like another.
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '')
    .trim()
    .normalize('NFC');
  if (/^\.*$/.test(name)) return `audio.${extension}`;
  const characters = Array.from(name);
  if (characters.length <= MAX_CHARACTERS) return name;
  return `${characters.slice(0, MAX_CHARACTERS - extension.length - 1).join('')}.${extension}`;
}

export function titleFromFilename(filename: string): string {
  return filename.replace(/(?<=.)\.(?=\d*[a-z])[a-z\d]{2,4}$/i, '').trim();
}
