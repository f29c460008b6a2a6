export function coverPath(playlistId: string): string {
  return `/playlists/${playlistId}/cover`;
}
