import type { Caller } from '#libs/accounts/access';
import type { AccessFacts } from './access.repository.js';

export interface Rights {
  hears: 'full' | 'preview';
  mayDownload: boolean;
}

const FULL_RIGHTS: Rights = { hears: 'full', mayDownload: true };

/** Whether the caller is the owner or an admin. */
export function manages(caller: Pick<Caller, 'id' | 'role'> | undefined, ownerId: string): boolean {
  return caller?.id === ownerId || caller?.role === 'admin';
}

/** Returns undefined when the viewer must not learn that the version exists. */
export function rightsFor(facts: AccessFacts, caller: Caller | undefined): Rights | undefined {
  if (facts.isLicensed) return FULL_RIGHTS;
  if (facts.isDeleted) return undefined;
  if (manages(caller, facts.ownerId)) return FULL_RIGHTS;
  const isPublic = facts.visibility === 'public';
  if (!facts.isCurrent || (!isPublic && facts.sharePermission === null)) return undefined;
  if (facts.onSale && !facts.shareCoversSale) return { hears: 'preview', mayDownload: false };
  return { hears: 'full', mayDownload: facts.sharePermission === 'download' || (isPublic && facts.downloadable) };
}
