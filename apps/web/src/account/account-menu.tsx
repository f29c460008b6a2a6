import { Box, Button } from '@mantine/core';
import { lazy, type ReactNode, Suspense } from 'react';
import { Link, useLocation } from 'react-router';
import { useAccount } from '../api/session';
import { useSignInPath } from '../components/require-account';

const SignedInMenu = lazy(() => import('./signed-in-menu'));

const ENTRY_PATHS = ['/sign-in', '/register', '/forgot-password', '/reset-password', '/verify-email', '/confirm-email'];

export function AccountMenu(): ReactNode {
  const account = useAccount();
  const { pathname } = useLocation();
  const signInPath = useSignInPath();
  if (account) {
    return (
      <Suspense fallback={<Box w={34} />}>
        <SignedInMenu account={account} />
      </Suspense>
    );
  }
  return (
    !ENTRY_PATHS.includes(pathname) && (
      <Button component={Link} to={signInPath} size="xs" flex="none">
        Sign in
      </Button>
    )
  );
}
