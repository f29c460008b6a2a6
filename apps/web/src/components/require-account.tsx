import { ShieldX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Navigate, Outlet, useLocation } from 'react-router';
import { useAccount } from '../api/session';
import { Empty } from './states';

/** The path of the sign-in page, which then leads back here. */
export function useSignInPath(): string {
  const { pathname, search } = useLocation();
  return `/sign-in?${new URLSearchParams({ next: pathname + search })}`;
}

/** A layout route for the screens of a signed-in user. The API checks every request itself. */
export function RequireAccount({ admin }: { admin?: boolean }): ReactNode {
  const account = useAccount();
  const signInPath = useSignInPath();
  if (!account) return <Navigate to={signInPath} replace />;
  if (admin && account.role !== 'admin') return <Empty icon={ShieldX} title="This part is for admins" />;
  return <Outlet />;
}
