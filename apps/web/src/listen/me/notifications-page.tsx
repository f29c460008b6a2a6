import { Avatar, Badge, Button, NavLink } from '@mantine/core';
import { Bell, Coins, Music } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { usePagedList } from '../../api/use-paged-list';
import { formatTime } from '../../components/format';
import { Page } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { Empty, Paged } from '../../components/states';
import type { LiveNotification } from '../live-events';
import { pathOf } from './notification-path';

const EMPTY = (
  <Empty icon={Bell} title="Nothing new">
    Comments, likes, followers, invitations and sales appear here as they happen.
  </Empty>
);

function Picture({
  notification: { actor, currency, track_id: trackId },
}: {
  notification: LiveNotification;
}): ReactNode {
  if (actor) return <UserAvatar user={actor} size={40} />;
  const Icon = currency ? Coins : trackId ? Music : Bell;
  return (
    <Avatar size={40} color="pine" aria-hidden>
      <Icon size={18} />
    </Avatar>
  );
}

export default function NotificationsPage(): ReactNode {
  const list = usePagedList(
    ['notifications'],
    (cursor) => unwrap(api.GET('/api/v1/notifications', { params: { query: { cursor } } })),
    (page) => page.notifications,
  );
  const markRead = useAction(
    (body: Schemas['MarkReadInput']) => unwrap(api.POST('/api/v1/notifications/read', { body })),
    {
      outdates: ['notifications'],
    },
  );
  const actions = (
    <>
      <Button component={Link} to="/account/notifications" variant="subtle">
        Mail settings
      </Button>
      <Button variant="default" disabled={!list.items?.length} onClick={() => markRead.mutate({ all: true })}>
        Mark all as read
      </Button>
    </>
  );
  return (
    <Page title="Notifications" actions={actions}>
      <Paged list={list} empty={EMPTY}>
        {(notifications) => (
          <div>
            {notifications.map((notification) => (
              <NavLink
                key={notification.id}
                component={Link}
                to={pathOf(notification) ?? '/notifications'}
                bdrs="md"
                py="sm"
                fw={notification.read_at ? 400 : 600}
                label={notification.text}
                description={formatTime(notification.updated_at)}
                styles={{ description: { fontWeight: 400 } }}
                leftSection={<Picture notification={notification} />}
                rightSection={!notification.read_at && <Badge>New</Badge>}
                onClick={() => notification.read_at ?? markRead.mutate({ ids: [notification.id] })}
              />
            ))}
          </div>
        )}
      </Paged>
    </Page>
  );
}
