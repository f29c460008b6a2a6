import { Button, Divider } from '@mantine/core';
import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { appUrl } from '../../page';
import { useHasSingleSignOn } from '../single-sign-on';
import { useNextPath } from './next-path';

export function SingleSignOnButton(): ReactNode {
  const { search } = useNextPath();
  const params = { query: { return_to: appUrl(`/sign-in${search}&sso`) } };
  // Asked for as JSON, so that a provider's outage is a message here and not a page of JSON.
  const start = useAction(
    () => unwrap(api.GET('/api/v1/auth/oidc/start', { params, headers: { Accept: 'application/json' } })),
    { outdates: [], onSuccess: ({ authorization_url: url }) => location.assign(url) },
  );
  return (
    useHasSingleSignOn() && (
      <>
        <Divider label="or" />
        <Button
          variant="default"
          leftSection={<KeyRound size={16} aria-hidden />}
          loading={start.isPending}
          onClick={() => start.mutate()}
        >
          Use single sign-on
        </Button>
      </>
    )
  );
}
