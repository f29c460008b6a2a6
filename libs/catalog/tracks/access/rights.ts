import type { Caller } from '#libs/accounts/access';
import type { TrackVersion } from '../versions/track-version.entity.js';
import type { AccessFacts } from './access.repository.js';

type RightsFacts = Omit<AccessFacts, keyof TrackVersion>;

export interface Rights {
  hears: 'full' | 'preview';
  mayDownload: boolean;
}

const FULL_RIGHTS: Rights = { hears: 'full', mayDownload: true };

/** Whether the caller is the owner or an admin. */
export function manages(caller: Pick<Caller, 'id' | 'role'> | undefined, ownerId: string): boolean {
  return caller?.id === ownerId || caller?.role === 'admin';
}

/**
 * Returns undefined when the viewer must not learn that the version exists, and `taken_down` when they would have had
 * rights but for a takedown.
 */
export function rightsFor(facts: RightsFacts, caller: Caller | undefined): Rights | 'taken_down' | undefined {
  const isAdmin = caller?.role === 'admin';
  if (facts.isOwnerSuspended && !facts.isLicensed && !isAdmin) return undefined;
  // An admin hears even a deleted track while it is taken down, in order to judge an appeal.
  if (facts.takenDownAt) return isAdmin ? FULL_RIGHTS : ordinaryRights(facts, caller) && 'taken_down';
  return ordinaryRights(facts, caller);
}

function ordinaryRights(facts: RightsFacts, caller: Caller | undefined): Rights | undefined {
  if (facts.isLicensed)
    return { hears: 'full', mayDownload: facts.holdsOriginal || mayDownloadUnlicensed(facts, caller) };
  if (facts.isDeleted) return undefined;
  if (manages(caller, facts.ownerId) || facts.collaboratorRole === 'editor') return FULL_RIGHTS;
  const isPublic = facts.visibility === 'public';
  const isViewer = facts.collaboratorRole === 'viewer' && facts.isCurrent;
  if (!(facts.isCurrent || facts.isPinned) || !(isPublic || isViewer || facts.sharePermission)) return undefined;
  const isPublicDownload = isPublic && facts.isCurrent && facts.downloadable && publicHears(facts) === 'full';
  // A link made before a sale does not give away what is on sale, or what an exclusive sale has taken off it.
  const isLimited = facts.onSale ? !facts.shareCoversSale : facts.sharePredatesSale === true;
  const isInvited = facts.sharePermission !== null && !isLimited;
  if (isInvited) return { hears: 'full', mayDownload: facts.sharePermission === 'download' || isPublicDownload };
  // Such a link to a private track goes on playing what it did during the sale.
  const hears = publicHears({ ...facts, onSale: facts.onSale || !(isPublic && facts.isCurrent) });
  return { hears: isViewer ? 'full' : hears, mayDownload: isPublicDownload };
}

function mayDownloadUnlicensed(facts: RightsFacts, caller: Caller | undefined): boolean {
  const rights = rightsFor({ ...facts, isLicensed: false }, caller);
  return rights !== 'taken_down' && rights?.mayDownload === true;
}

export function publicHears({
  publicPlayback,
  onSale,
}: Pick<AccessFacts, 'publicPlayback' | 'onSale'>): Rights['hears'] {
  if (publicPlayback !== 'auto') return publicPlayback;
  return onSale ? 'preview' : 'full';
}
