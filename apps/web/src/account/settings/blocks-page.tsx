import { Button } from '@mantine/core';
import { Ban } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { usePagedList } from '../../api/use-paged-list';
import { formatDate, nameOf } from '../../components/format';
import { Section } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { Empty, Paged } from '../../components/states';
import { ItemRow } from '../item-row';

function BlockRow({ user, created_at: since }: Schemas['BlockView']): ReactNode {
  const unblock = useAction(() =>
    unwrap(api.DELETE('/api/v1/users/{id}/block', { params: { path: { id: user.id } } })),
  );
  return (
    <ItemRow picture={<UserAvatar user={user} size={40} />} name={nameOf(user)} detail={`Since ${formatDate(since)}`}>
      <Button variant="default" size="xs" loading={unblock.isPending} onClick={() => unblock.mutate()}>
        Unblock
      </Button>
    </ItemRow>
  );
}

export default function BlocksPage(): ReactNode {
  const list = usePagedList(
    ['blocks'],
    (cursor) => unwrap(api.GET('/api/v1/users/me/blocks', { params: { query: { cursor } } })),
    (page) => page.blocks,
  );
  return (
    <Section title="Blocked people" description="They cannot follow or invite you, or comment on your tracks." boxed>
      <Paged list={list} empty={<Empty icon={Ban} title="You have blocked nobody" />}>
        {(blocks) => blocks.map((block) => <BlockRow key={block.user.id} {...block} />)}
      </Paged>
    </Section>
  );
}
