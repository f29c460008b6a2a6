import type { Caller } from '#libs/accounts/access';
import type { AccessFacts } from './access.repository.js';
import { manages } from './visibility.js';

export interface Rights {
  hears: 'full' | 'preview';
  mayDownload: boolean;
}

const EVERYTHING: Rights = { hears: 'full', mayDownload: true };

/** Undefined when the viewer must not learn that the version exists. */
export function rightsOver(facts: AccessFacts, caller: Caller | undefined): Rights | undefined {
  if (facts.isLicensed) return EVERYTHING;
  if (facts.isDeleted) return undefined;
  if (manages(caller, facts.ownerId)) return EVERYTHING;
  const isPublic = facts.visibility === 'public';
  if (!facts.isCurrent || (!isPublic && facts.sharePermission === null)) return undefined;
  if (facts.onSale && !facts.shareCoversSale) return { hears: 'preview', mayDownload: false };
  return { hears: 'full', mayDownload: facts.sharePermission === 'download' || (isPublic && facts.downloadable) };
}
