/** Holds a version's original and all that is made from it. The short level keeps a disk's folders small. */
export function versionFolder(versionId: string): string {
  return `tracks/${versionId.slice(0, 2)}/${versionId}`;
}
