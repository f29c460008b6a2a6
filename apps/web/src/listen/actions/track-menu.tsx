import { Menu } from '@mantine/core';
import { ListEnd, ListPlus, ListStart, Pencil } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { Link } from 'react-router';
import { useAccount } from '../../api/session';
import { showSuccess } from '../../api/use-action';
import { enqueue, isPlayable } from '../../player/player';
import type { Track } from '../../player/player-state';
import { shareTokenOf, trackPath } from '../../player/track-access';
import { MoreMenu } from './more-menu';
import { useSignedIn } from './use-signed-in';

const AddToPlaylist = lazy(() => import('../playlists/add-to-playlist'));

interface TrackMenuProps {
  track: Track;
  isOutlined?: boolean;
  /** Further items, which come first. */
  children?: ReactNode;
}

/** A share link lets one hear and comment on a private track, but not like it or put it in a playlist. */
export const isOnlyShared = (track: Track): boolean => track.visibility === 'private' && !!shareTokenOf(track.id);

export function TrackMenu({ track, isOutlined, children }: TrackMenuProps): ReactNode {
  const [isAdding, setAdding] = useState(false);
  const isOwn = useAccount()?.id === track.owner_id;
  const signedIn = useSignedIn();
  const queueAt = (place: 'next' | 'last') => () => {
    enqueue(track, place);
    showSuccess('Added to the queue');
  };
  return (
    <>
      <MoreMenu
        name={track.title}
        path={track.visibility === 'public' ? `/tracks/${track.id}` : trackPath(track)}
        subject={!isOwn && { subject_type: 'track', subject_id: track.id, share: shareTokenOf(track.id) }}
        isOutlined={isOutlined}
      >
        {children}
        <Menu.Item leftSection={<ListStart size={16} />} disabled={!isPlayable(track)} onClick={queueAt('next')}>
          Play next
        </Menu.Item>
        <Menu.Item leftSection={<ListEnd size={16} />} disabled={!isPlayable(track)} onClick={queueAt('last')}>
          Add to queue
        </Menu.Item>
        {!isOnlyShared(track) && (
          <Menu.Item leftSection={<ListPlus size={16} />} onClick={signedIn(() => setAdding(true))}>
            Add to playlist
          </Menu.Item>
        )}
        {(isOwn || track.collaborator_role === 'editor') && (
          <Menu.Item leftSection={<Pencil size={16} />} component={Link} to={`/studio/tracks/${track.id}`}>
            Edit in the studio
          </Menu.Item>
        )}
      </MoreMenu>
      <Suspense>{isAdding && <AddToPlaylist track={track} onClose={() => setAdding(false)} />}</Suspense>
    </>
  );
}
