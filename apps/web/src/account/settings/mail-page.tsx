import { Switch } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { ApiForm } from '../api-form';

const PATH = '/api/v1/notifications/preferences';

function MailForm({ preferences }: Schemas['PreferencesView']): ReactNode {
  const form = useForm({ initialValues: Object.fromEntries(preferences.map(({ kind, email }) => [kind, email])) });
  function save(values: Record<string, boolean>): Promise<unknown> {
    const optional = preferences.filter((preference) => !preference.is_required);
    const body = { preferences: optional.map(({ kind, email }) => ({ kind, email: values[kind] ?? email })) };
    return unwrap(api.PUT(PATH, { body }));
  }
  return (
    <ApiForm form={form} label="Save choices" success="Your choices are saved." onSubmit={save}>
      {preferences.map(({ kind, label, is_required: isRequired }) => (
        <Switch
          key={kind}
          label={label}
          description={isRequired && 'Always mailed.'}
          disabled={isRequired}
          {...form.getInputProps(kind, { type: 'checkbox' })}
        />
      ))}
    </ApiForm>
  );
}

export default function MailPage(): ReactNode {
  const query = useQuery({ queryKey: ['mail-preferences'], queryFn: () => unwrap(api.GET(PATH)), gcTime: 0 });
  return (
    <Section title="Mail" description="Choose which notifications are also mailed to you." boxed>
      <Loaded query={query}>{(view) => <MailForm {...view} />}</Loaded>
    </Section>
  );
}
