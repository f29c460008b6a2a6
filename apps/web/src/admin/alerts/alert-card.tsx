import { Flex, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { showSuccess } from '../../api/use-action';
import { formatTime, humanise } from '../../components/format';
import { CaseCard } from '../parts/case-card';
import { ReasonButton } from '../parts/reason-button';
import { Note, OrderLink, Quote } from '../parts/text';
import { UserLink } from '../users/user-link';
import { type Alert, type AlertAction, ALERT_GUIDE } from './alert-guide';

const describe = ({ kind }: Alert, action: AlertAction): [string, string] =>
  ALERT_GUIDE[kind].actions[action] ?? [humanise(action), ''];

function Choice({ alert, action }: { alert: Alert; action: AlertAction }): ReactNode {
  const [label, effect] = describe(alert, action);
  const path = { id: alert.id };
  return (
    <Flex direction={{ base: 'column', sm: 'row' }} align={{ sm: 'center' }} columnGap="md" rowGap={4}>
      <ReasonButton
        label={label}
        title={ALERT_GUIDE[alert.kind].title}
        miw={220}
        flex="none"
        maxLength={1000}
        onConfirm={(note, key) =>
          unwrap(
            api.POST('/api/v1/admin/alerts/{id}/resolve', {
              params: { path, header: { 'Idempotency-Key': key } },
              body: { action, note },
            }),
          )
        }
        onDone={({ alert: { status } }) =>
          showSuccess(
            status === 'open' ? 'Done. The alert stays open until its cause is settled.' : 'The alert is resolved.',
          )
        }
      >
        <Text size="sm">{effect}</Text>
      </ReasonButton>
      <Note>{effect}</Note>
    </Flex>
  );
}

function Resolution({ alert }: { alert: Alert }): ReactNode {
  const { resolution, resolved_by: admin, resolved_at: at } = alert;
  if (!resolution || !at) return null;
  if (resolution === 'settled' || !admin) return <Note>Its cause was settled on {formatTime(at)}.</Note>;
  const label = (
    <>
      <UserLink id={admin} /> chose “{describe(alert, resolution)[0]}” on {formatTime(at)}
    </>
  );
  return <Quote label={label}>{alert.note}</Quote>;
}

export function AlertCard({ alert }: { alert: Alert }): ReactNode {
  const { title, story } = ALERT_GUIDE[alert.kind];
  const about = (
    <>
      {formatTime(alert.created_at)}{' '}
      {alert.order_id && (
        <>
          · <OrderLink id={alert.order_id} />
        </>
      )}
    </>
  );
  return (
    <CaseCard title={title} status={alert.status} about={about}>
      {alert.status === 'open' && <Text>{story}</Text>}
      <Quote label="What Veza saw">{alert.summary}</Quote>
      {alert.status === 'open' ? (
        alert.actions.map((action) => <Choice key={action} alert={alert} action={action} />)
      ) : (
        <Resolution alert={alert} />
      )}
    </CaseCard>
  );
}
