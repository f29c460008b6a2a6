import { ActionIcon, Indicator } from '@mantine/core';
import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useNotificationStream } from './live-events';

export function NotificationBell(): ReactNode {
  const unread = useNotificationStream();
  return (
    <Indicator
      label={unread > 99 ? '99+' : unread}
      disabled={unread === 0}
      size={16}
      offset={6}
      styles={{ indicator: { pointerEvents: 'none', color: 'var(--mantine-primary-color-contrast)' } }}
    >
      <ActionIcon
        component={Link}
        to="/notifications"
        variant="subtle"
        color="gray"
        size="lg"
        display="flex"
        aria-label={unread > 0 ? `Notifications, ${unread} unread` : 'Notifications'}
      >
        <Bell size={20} />
      </ActionIcon>
    </Indicator>
  );
}
