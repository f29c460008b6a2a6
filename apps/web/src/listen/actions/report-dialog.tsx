import { Radio, Stack, Text, Textarea } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { FormDialog } from './form-dialog';

type Report = Schemas['AbuseReportInput'];
export type ReportSubject = Pick<Report, 'subject_type' | 'subject_id' | 'share'>;

const REASONS: [Report['category'], string][] = [
  ['copyright', 'It uses work without permission'],
  ['spam', 'Spam'],
  ['harassment', 'Harassment or hate'],
  ['impersonation', 'Pretending to be someone else'],
  ['fraud', 'Fraud or a scam'],
  ['illegal', 'It is illegal'],
  ['other', 'Something else'],
];

export default function ReportDialog({ subject, onClose }: { subject: ReportSubject; onClose: () => void }): ReactNode {
  const [category, setCategory] = useState<Report['category']>();
  const [details, setDetails] = useInputState('');
  const send = useAction(
    () => {
      const body = { ...subject, category: category ?? 'other', details: details.trim() || undefined };
      return unwrap(api.POST('/api/v1/abuse-reports', { body }));
    },
    { success: 'Thank you. An admin will look at it.', showsOwnError: true, onSuccess: onClose, outdates: [] },
  );
  return (
    <FormDialog title={`Report this ${subject.subject_type}`} submitLabel="Send report" action={send} onClose={onClose}>
      <Stack gap="xs" role="radiogroup" aria-label="What is wrong?">
        {REASONS.map(([value, label]) => (
          <Radio
            key={value}
            name="category"
            required
            label={label}
            checked={category === value}
            onChange={() => setCategory(value)}
          />
        ))}
      </Stack>
      <Textarea label="Details" rows={3} maxLength={5000} value={details} onChange={setDetails} />
      <Text size="sm" c="dimmed">
        Only the admins see your report.
      </Text>
    </FormDialog>
  );
}
