import type { Track } from '#libs/catalog/tracks';
import { sanitiseFilename } from '#libs/catalog/uploads';

/** Such as `Artist - Title.mp3`. A slash becomes a hyphen, so that `AC/DC` is not taken for a folder. */
export function deliveryFilename({ artist, title }: Pick<Track, 'artist' | 'title'>, extension: string): string {
  const name = artist ? `${artist} - ${title}` : title;
  return sanitiseFilename(`${name.replace(/[/\\]/g, '-')}.${extension}`, extension);
}
