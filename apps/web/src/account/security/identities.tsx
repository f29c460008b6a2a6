import { Group, Text } from '@mantine/core';
import { Fingerprint } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ConfirmButton } from '../../components/confirm-button';
import { formatDate } from '../../components/format';
import { Section } from '../../components/page';
import { ErrorMessage } from '../../components/states';
import { appUrl } from '../../page';
import { ItemRow } from '../item-row';
import { PasswordConfirm } from '../password-confirm';
import { useHasSingleSignOn, useSingleSignOnError } from '../single-sign-on';

export function Identities({ identities, has_password: hasPassword }: Schemas['IdentitiesView']): ReactNode {
  const isOffered = useHasSingleSignOn();
  const error = useSingleSignOnError();
  if (!isOffered && identities.length === 0) return null;
  return (
    <Section title="Single sign-on" description="Sign in through this site’s identity provider." boxed>
      <ErrorMessage error={error} />
      {identities.map(({ id, issuer, email, created_at: since }) => (
        <ItemRow
          key={id}
          picture={<Fingerprint aria-hidden />}
          name={email ?? 'Your identity'}
          detail={`At ${new URL(issuer).host}, linked on ${formatDate(since)}`}
        >
          <ConfirmButton
            label="Unlink"
            title="Unlink this identity?"
            size="xs"
            isDestructive
            canConfirm={hasPassword}
            onConfirm={() => unwrap(api.DELETE('/api/v1/users/me/identities/{id}', { params: { path: { id } } }))}
          >
            {hasPassword ? 'You then sign in with your password.' : 'It is your only way in. Set a password first.'}
          </ConfirmButton>
        </ItemRow>
      ))}
      {isOffered && hasPassword && (
        <Group>
          <PasswordConfirm
            label="Link an identity"
            title="Link an identity"
            confirmLabel="Continue"
            onConfirm={({ password }) =>
              unwrap(api.POST('/api/v1/auth/oidc/link', { body: { password, return_to: appUrl('/account/security') } }))
            }
            onDone={({ authorization_url: url }) => location.assign(url)}
          >
            <Text>You sign in at the provider, and then come back here.</Text>
          </PasswordConfirm>
        </Group>
      )}
    </Section>
  );
}
