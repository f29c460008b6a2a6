import { Button } from '@mantine/core';
import { ListMusic, Plus, Users } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useNavigate } from 'react-router';
import { useAccount } from '../../api/session';
import { Page } from '../../components/page';
import { Empty } from '../../components/states';
import { useSignedIn } from '../actions/use-signed-in';
import { Playlists } from '../lists';
import { UrlTabs } from '../url-tabs';

const PlaylistForm = lazy(() => import('./playlist-form'));

const NONE = (
  <Empty icon={ListMusic} title="No playlists yet">
    Make one, then add tracks from the menu beside each.
  </Empty>
);
const NONE_SHARED = <Empty icon={Users} title="Nobody has shared a playlist with you" />;

export default function PlaylistsPage(): ReactNode {
  const account = useAccount();
  const navigate = useNavigate();
  const signedIn = useSignedIn();
  const [isCreating, setCreating] = useState(false);
  const all = <Playlists query={{}} empty={NONE} />;
  const create = (
    <Button leftSection={<Plus size={16} aria-hidden />} onClick={signedIn(() => setCreating(true))}>
      New playlist
    </Button>
  );
  return (
    <Page title="Playlists" actions={create}>
      {account ? (
        <UrlTabs
          panels={{
            yours: <Playlists query={{ owner_id: account.id }} empty={NONE} />,
            shared_with_you: <Playlists query={{ shared: true }} empty={NONE_SHARED} />,
            all,
          }}
        />
      ) : (
        all
      )}
      <Suspense>
        {isCreating && (
          <PlaylistForm onSaved={({ id }) => void navigate(`/playlists/${id}`)} onClose={() => setCreating(false)} />
        )}
      </Suspense>
    </Page>
  );
}
