import {
  ActionIcon,
  Anchor,
  AppShell,
  Burger,
  Container,
  Group,
  useComputedColorScheme,
  useMantineColorScheme,
} from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Moon, Sun } from 'lucide-react';
import { type ReactNode, Suspense, useEffect } from 'react';
import { Link, NavigationType, Outlet, useLocation, useNavigationType } from 'react-router';
import { AccountMenu } from '../account/account-menu';
import { useAccount } from '../api/session';
import { Loading } from '../components/states';
import { NotificationBell } from '../listen/notification-bell';
import { PlayerBar } from '../player/player-bar';
import { CartButton } from '../shop/cart-button';
import { UploadIndicator } from '../studio/uploads/upload-indicator';
import { ErrorBoundary } from './error-boundary';
import logo from './logo.svg';
import { Navigation } from './navigation';

function ColorSchemeToggle(): ReactNode {
  const { toggleColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      size="lg"
      aria-label={isDark ? 'Light colours' : 'Dark colours'}
      onClick={toggleColorScheme}
    >
      {isDark ? <Sun size={20} /> : <Moon size={20} />}
    </ActionIcon>
  );
}

/** What stays while the screens change: the header, the navigation and the player. */
export function Shell(): ReactNode {
  const account = useAccount();
  const { pathname } = useLocation();
  const isBackOrForward = useNavigationType() === NavigationType.Pop;
  const [isMenuOpen, menu] = useDisclosure();
  useEffect(() => {
    if (!isBackOrForward) scrollTo(0, 0);
  }, [pathname, isBackOrForward]);
  return (
    <AppShell header={{ height: 60 }} navbar={{ width: 228, breakpoint: 'sm', collapsed: { mobile: !isMenuOpen } }}>
      <AppShell.Header>
        <Group h="100%" px="md" gap="xs" wrap="nowrap">
          <Anchor component="button" className="skip-link" onClick={() => document.querySelector('main')?.focus()}>
            Skip to content
          </Anchor>
          <Burger opened={isMenuOpen} onClick={menu.toggle} hiddenFrom="sm" size="sm" aria-label="Menu" />
          <Anchor
            component={Link}
            to="/"
            c="inherit"
            underline="never"
            ff="heading"
            fz={24}
            fw={750}
            mr="auto"
            onClick={menu.close}
          >
            <Group gap={8} wrap="nowrap">
              <img src={logo} alt="" width={28} height={28} />
              Veza
            </Group>
          </Anchor>
          <UploadIndicator />
          <ColorSchemeToggle />
          <CartButton />
          {account && <NotificationBell key={account.id} />}
          <AccountMenu />
        </Group>
      </AppShell.Header>
      <AppShell.Navbar p="sm" pb={96} bg="var(--veza-sunken)" style={{ overflowY: 'auto' }}>
        <Navigation onNavigate={menu.close} />
      </AppShell.Navbar>
      <AppShell.Main tabIndex={-1} style={{ outline: 'none' }}>
        <Container size={1120} px={{ base: 'md', sm: 'xl' }} pt="xl" pb={140}>
          <ErrorBoundary path={pathname}>
            <Suspense fallback={<Loading />}>
              <Outlet key={account?.id} />
            </Suspense>
          </ErrorBoundary>
        </Container>
      </AppShell.Main>
      <PlayerBar />
    </AppShell>
  );
}
