import { Checkbox, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { ConfirmButton } from '../../components/confirm-button';
import { ReasonButton } from '../parts/reason-button';
import { SuspendButton } from '../users/suspend-button';
import { TakedownButton } from './takedown-buttons';

export type Report = Schemas['QueuedReportView'];

const EFFECTS = {
  report: {
    upheld: 'This only records your decision. It hides and deletes nothing.',
    dismissed: 'The report is closed, and nothing else changes.',
  },
  appeal: {
    upheld: 'The takedown is lifted: the track returns, and the payouts that it held go out.',
    dismissed: 'The track stays down. The owner may appeal again.',
  },
};

function DecisionButton({ report, outcome }: { report: Report; outcome: 'upheld' | 'dismissed' }): ReactNode {
  const [isForAll, setForAll] = useState(false);
  const kind = report.category === 'appeal' ? 'appeal' : 'report';
  const label = outcome === 'upheld' ? 'Uphold' : 'Dismiss';
  const params = { path: { id: report.id } };
  return (
    <ReasonButton
      label={label}
      title={`${label} this ${kind}?`}
      readers={kind === 'appeal' ? 'The owner can read it.' : undefined}
      maxLength={1000}
      success={`The ${kind} is ${outcome}.`}
      onConfirm={(reason) =>
        unwrap(
          api.POST('/api/v1/admin/abuse-reports/{id}/resolve', {
            params,
            body: { outcome, reason, all_of_subject: isForAll },
          }),
        )
      }
    >
      <Text size="sm">{EFFECTS[kind][outcome]}</Text>
      {kind === 'report' && report.subject.open_reports > 1 && (
        <Checkbox
          label={`Close all ${report.subject.open_reports} open reports of this ${report.subject_type}`}
          checked={isForAll}
          onChange={(event) => setForAll(event.currentTarget.checked)}
        />
      )}
    </ReasonButton>
  );
}

function DeleteButton({ type, id }: { type: 'comment' | 'playlist'; id: string }): ReactNode {
  const route = type === 'comment' ? '/api/v1/comments/{id}' : '/api/v1/playlists/{id}';
  return (
    <ConfirmButton
      label={`Delete ${type}`}
      title={`Delete this ${type}?`}
      isDestructive
      success={`The ${type} is deleted.`}
      onConfirm={() => unwrap(api.DELETE(route, { params: { path: { id } } }))}
    >
      <Text size="sm">This cannot be undone. The report stays open until you uphold it.</Text>
    </ConfirmButton>
  );
}

export function ReportActions({ report }: { report: Report }): ReactNode {
  const { subject, subject_type: type, subject_id: id } = report;
  return (
    <Group gap="xs">
      <DecisionButton report={report} outcome="upheld" />
      <DecisionButton report={report} outcome="dismissed" />
      {type === 'track' && !subject.takedown_reason && <TakedownButton trackId={id} />}
      {(type === 'comment' || type === 'playlist') && <DeleteButton type={type} id={id} />}
      {report.category !== 'appeal' && !subject.owner_suspended_at && (
        <SuspendButton id={subject.owner_id} username={subject.owner_username} />
      )}
    </Group>
  );
}
