export function coverPath(trackId: string): string {
  return `/tracks/${trackId}/cover`;
}
