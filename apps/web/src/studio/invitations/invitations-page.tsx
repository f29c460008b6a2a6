import { Anchor, Button, Text } from '@mantine/core';
import { Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { type PagedList, usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { formatDate, humanise } from '../../components/format';
import { Page, Section } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { Empty, Loading, Paged } from '../../components/states';
import { Row, Rows } from '../parts/rows';
import { fullNameOf } from '../parts/search-picker';
import { ProposalAnswers } from '../splits/proposal-answers';
import { ShareList } from '../splits/share-list';

type Collaboration = Schemas['CollaborationView'];
type Split = Schemas['SplitView'];

function CollaborationRow({ collaboration }: { collaboration: Collaboration }): ReactNode {
  const { track_id: id, user_id: userId, owner, role, credit } = collaboration;
  const isInvited = collaboration.status === 'invited';
  const accept = useAction(
    () => unwrap(api.POST('/api/v1/tracks/{id}/collaborators/accept', { params: { path: { id } } })),
    { success: 'You now work on this track.' },
  );
  const params = { path: { id, user_id: userId } };
  return (
    <Row
      title={collaboration.track_title}
      to={isInvited ? undefined : `${role === 'editor' ? '/studio' : ''}/tracks/${id}`}
      picture={<UserAvatar user={owner} size={40} />}
      facts={[fullNameOf(owner), humanise(role), credit && `Credited for ${credit}`]}
      end={
        <>
          <ConfirmButton
            label={isInvited ? 'Decline' : 'Leave'}
            title={isInvited ? 'Decline this invitation?' : 'Leave this track?'}
            size="xs"
            isDestructive
            onConfirm={() => unwrap(api.DELETE('/api/v1/tracks/{id}/collaborators/{user_id}', { params }))}
          >
            <Text>You get no access or credit unless its owner invites you again.</Text>
          </ConfirmButton>
          {isInvited && (
            <Button size="xs" loading={accept.isPending} onClick={() => accept.mutate()}>
              Accept
            </Button>
          )}
        </>
      }
    />
  );
}

function SplitRow({ split }: { split: Split }): ReactNode {
  const isProposed = split.status === 'proposed';
  return (
    <Row
      title={split.track_title}
      facts={[`${isProposed ? 'Proposed' : 'Since'} ${formatDate(split.activated_at ?? split.created_at)}`]}
      end={isProposed && <ProposalAnswers proposal={split} />}
    >
      <ShareList shares={split.splits} showsAnswers={isProposed} />
    </Row>
  );
}

const useCollaborations = (status: Collaboration['status']): PagedList<Collaboration> =>
  usePagedList(
    ['collaborations', status],
    (cursor) => unwrap(api.GET('/api/v1/users/me/collaborations', { params: { query: { status, cursor } } })),
    (page) => page.collaborations,
  );

const useSplits = (status: Split['status']): PagedList<Split> =>
  usePagedList(
    ['splits', status],
    (cursor) => unwrap(api.GET('/api/v1/users/me/splits', { params: { query: { status, cursor } } })),
    (page) => page.splits,
  );

interface ListSectionProps<Item> {
  title: string;
  description?: ReactNode;
  list: PagedList<Item>;
  row: (item: Item) => ReactNode;
}

function ListSection<Item>({ list, row, ...heading }: ListSectionProps<Item>): ReactNode {
  if (!list.error && !list.items?.length) return null;
  return (
    <Section {...heading}>
      <Paged list={list} empty={null}>
        {(items) => <Rows label={heading.title}>{items.map(row)}</Rows>}
      </Paged>
    </Section>
  );
}

const collaborationRow = (item: Collaboration): ReactNode => (
  <CollaborationRow key={item.track_id} collaboration={item} />
);
const splitRow = (item: Split): ReactNode => <SplitRow key={item.id} split={item} />;

export default function InvitationsPage(): ReactNode {
  const [invited, accepted] = [useCollaborations('invited'), useCollaborations('accepted')];
  const [proposed, active] = [useSplits('proposed'), useSplits('active')];
  const lists = [invited, accepted, proposed, active];
  const payouts = (
    <>
      What you earn is under{' '}
      <Anchor component={Link} to="/studio/payouts" inherit underline="always">
        Payouts
      </Anchor>
      .
    </>
  );
  return (
    <Page title="Invitations" description="Tracks that you are asked to work on, and shares of their sales.">
      <ListSection title="Invitations to a track" list={invited} row={collaborationRow} />
      <ListSection title="Proposed splits" list={proposed} row={splitRow} />
      <ListSection title="Tracks that you work on" list={accepted} row={collaborationRow} />
      <ListSection title="Your shares" description={payouts} list={active} row={splitRow} />
      {lists.some(({ items, error }) => !items && !error) && <Loading />}
      {lists.every(({ items }) => items?.length === 0) && (
        <Empty icon={Inbox} title="No invitations">
          When someone asks you to join a track, or offers you a share of it, you answer here.
        </Empty>
      )}
    </Page>
  );
}
