import { Disc3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { usePagedList } from '../../api/use-paged-list';
import { countOf, formatDate } from '../../components/format';
import { Page } from '../../components/page';
import { Cover } from '../../components/pictures';
import { Empty, Paged } from '../../components/states';
import { DialogButton } from '../parts/dialog-button';
import { Row, Rows } from '../parts/rows';
import { VisibilityBadge } from '../tracks/track-badges';
import { RELEASE_TYPES, ReleaseForm } from './release-form';

export default function ReleasesPage(): ReactNode {
  const ownerId = useAccount()?.id;
  const list = usePagedList(
    ['studio-releases', 'list'],
    (cursor) => unwrap(api.GET('/api/v1/releases', { params: { query: { owner_id: ownerId, cursor } } })),
    (page) => page.releases,
  );
  const empty = (
    <Empty icon={Disc3} title="No releases yet">
      Gather your tracks into an album, an EP or a single, and sell it as one.
    </Empty>
  );
  return (
    <Page title="Releases" actions={<DialogButton label="New release">{() => <ReleaseForm />}</DialogButton>}>
      <Paged list={list} empty={empty}>
        {(releases) => (
          <Rows label="Your releases">
            {releases.map((release) => (
              <Row
                key={release.id}
                title={release.title}
                to={`/studio/releases/${release.id}`}
                picture={<Cover url={release.cover_url} id={release.id} size={64} />}
                facts={[
                  RELEASE_TYPES[release.type],
                  countOf(release.track_count, 'track'),
                  release.release_date && formatDate(release.release_date),
                ]}
                end={<VisibilityBadge visibility={release.visibility} />}
              />
            ))}
          </Rows>
        )}
      </Paged>
    </Page>
  );
}
