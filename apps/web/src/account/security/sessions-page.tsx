import { Badge, Group } from '@mantine/core';
import { MonitorSmartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { formatTime } from '../../components/format';
import { Section } from '../../components/page';
import { Paged } from '../../components/states';
import { ItemRow } from '../item-row';

// In this order, since each also carries the marks of those after it.
const BROWSERS = { Edg: 'Edge', OPR: 'Opera', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Safari' };
const SYSTEMS = { iPhone: 'iPhone', iPad: 'iPad', Android: 'Android', Windows: 'Windows', Mac: 'Mac', Linux: 'Linux' };

function deviceName(agent: string | null): string {
  const [browser, system] = [BROWSERS, SYSTEMS].map(
    (names) => Object.entries(names).find(([mark]) => agent?.includes(mark))?.[1],
  );
  return browser && system ? `${browser} on ${system}` : (agent?.slice(0, 60) ?? 'Unknown device');
}

function SessionRow({ session }: { session: Schemas['SessionView'] }): ReactNode {
  const { id, ip_address: address } = session;
  return (
    <ItemRow
      picture={<MonitorSmartphone aria-hidden />}
      name={deviceName(session.user_agent)}
      detail={`Active on ${formatTime(session.refreshed_at)}${address ? `, from ${address}` : ''}`}
    >
      {session.current ? (
        <Badge>This device</Badge>
      ) : (
        <ConfirmButton
          label="Sign out"
          title="Sign this device out?"
          size="xs"
          onConfirm={() => unwrap(api.DELETE('/api/v1/auth/sessions/{id}', { params: { path: { id } } }))}
        >
          If you do not know it, change your password too.
        </ConfirmButton>
      )}
    </ItemRow>
  );
}

export default function SessionsPage(): ReactNode {
  const list = usePagedList(
    ['sessions'],
    (cursor) => unwrap(api.GET('/api/v1/auth/sessions', { params: { query: { cursor } } })),
    (page) => page.sessions,
  );
  return (
    <Section title="Sessions" description="Where you are signed in." boxed>
      <Paged list={list} empty={null}>
        {(sessions) => sessions.map((session) => <SessionRow key={session.id} session={session} />)}
      </Paged>
      {list.items?.some(({ current }) => !current) && (
        <Group>
          <ConfirmButton
            label="Sign out everywhere else"
            title="Sign out everywhere else?"
            confirmLabel="Sign them out"
            onConfirm={() => unwrap(api.DELETE('/api/v1/auth/sessions'))}
          >
            You stay signed in here, and your API keys go on working.
          </ConfirmButton>
        </Group>
      )}
    </Section>
  );
}
