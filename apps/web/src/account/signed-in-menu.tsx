import { ActionIcon, Menu, VisuallyHidden } from '@mantine/core';
import { LogOut, Settings, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Account } from '../api/session';
import { useAction } from '../api/use-action';
import { nameOf } from '../components/format';
import { UserAvatar } from '../components/pictures';
import { artistPath } from '../player/track-links';
import { signOut } from './own-account';

export default function SignedInMenu({ account }: { account: Account }): ReactNode {
  const leave = useAction(signOut, { success: 'You are signed out.', outdates: [] });
  return (
    <Menu position="bottom-end" width={220} shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon variant="subtle" color="gray" size="lg" radius="xl">
          <VisuallyHidden>Your account</VisuallyHidden>
          <UserAvatar user={account} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>
          <bdi>{nameOf(account)}</bdi>
        </Menu.Label>
        <Menu.Item component={Link} to={artistPath(account.username)} leftSection={<UserRound size={16} aria-hidden />}>
          Your page
        </Menu.Item>
        <Menu.Item component={Link} to="/account" leftSection={<Settings size={16} aria-hidden />}>
          Account settings
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item leftSection={<LogOut size={16} aria-hidden />} onClick={() => leave.mutate()}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
