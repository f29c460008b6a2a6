export function coverPath(releaseId: string): string {
  return `/releases/${releaseId}/cover`;
}
