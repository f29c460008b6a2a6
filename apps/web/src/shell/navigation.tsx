import { NavLink, Stack, Text } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { ADMIN_LINKS } from '../admin/links';
import { useAccount } from '../api/session';
import { LISTEN_LINKS } from '../listen/links';
import { SHOP_LINKS } from '../shop/links';
import { LISTENER_STUDIO_LINKS, STUDIO_LINKS } from '../studio/links';

export function Navigation({ onNavigate }: { onNavigate: () => void }): ReactNode {
  const account = useAccount();
  const { pathname } = useLocation();
  const groups: Record<string, { to: string; label: string; icon: LucideIcon }[]> = {
    Listen: [...LISTEN_LINKS, ...SHOP_LINKS],
    Studio: account ? (account.role === 'user' ? LISTENER_STUDIO_LINKS : STUDIO_LINKS) : STUDIO_LINKS.slice(0, 1),
    ...(account?.role === 'admin' && { Admin: ADMIN_LINKS }),
  };
  const [current] = Object.values(groups)
    .flat()
    .filter(({ to }) => pathname === to || pathname.startsWith(`${to}/`))
    .sort((a, b) => b.to.length - a.to.length);
  return Object.entries(groups).map(([title, links]) => (
    <Stack key={title} gap={2} mb="lg">
      <Text size="xs" fw={650} c="dimmed" px="sm" mb={4}>
        {title}
      </Text>
      {links.map(({ to, label, icon: Icon }) => (
        <NavLink
          key={to}
          component={Link}
          to={to}
          label={label}
          leftSection={<Icon size={18} aria-hidden />}
          aria-current={to === current?.to ? 'page' : undefined}
          active={to === current?.to}
          fw={500}
          py={6}
          bdrs="md"
          onClick={onNavigate}
        />
      ))}
    </Stack>
  ));
}
