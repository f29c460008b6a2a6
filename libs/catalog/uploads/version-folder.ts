/** The storage folder of a version's original and derived files. The two-character prefix keeps directories small. */
export function versionFolder(versionId: string): string {
  return `tracks/${versionId.slice(0, 2)}/${versionId}`;
}
