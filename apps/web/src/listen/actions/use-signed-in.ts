import { useNavigate } from 'react-router';
import { useAccount } from '../../api/session';
import { useSignInPath } from '../../components/require-account';

/** Wraps an action that takes an account. A visitor is led to sign in, and then back. */
export function useSignedIn(): (action: () => void) => () => void {
  const account = useAccount();
  const navigate = useNavigate();
  const signInPath = useSignInPath();
  return (action) => () => (account ? action() : void navigate(signInPath));
}
