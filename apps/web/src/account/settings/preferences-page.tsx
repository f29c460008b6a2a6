import { Group, Radio, Switch, useMantineColorScheme } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { Section } from '../../components/page';
import { Loaded } from '../../components/states';
import { ApiForm } from '../api-form';
import { readSettings } from '../own-account';

function PreferencesForm({ settings }: { settings: Schemas['UserSettingsView'] }): ReactNode {
  const { setColorScheme } = useMantineColorScheme();
  const form = useForm({
    initialValues: { theme: settings.theme, isPrivate: settings.profile_visibility === 'private' },
  });
  async function save({ theme, isPrivate }: typeof form.values): Promise<void> {
    const body = { theme, profile_visibility: isPrivate ? 'private' : 'public' } as const;
    await unwrap(api.PUT('/api/v1/users/me/settings', { body }));
    setColorScheme(theme === 'system' ? 'auto' : theme);
  }
  return (
    <ApiForm form={form} label="Save preferences" success="Your preferences are saved." onSubmit={save}>
      <Radio.Group label="Colours" description="Used wherever you sign in." {...form.getInputProps('theme')}>
        <Group mt="xs">
          <Radio value="system" label="Like my device" />
          <Radio value="light" label="Light" />
          <Radio value="dark" label="Dark" />
        </Group>
      </Radio.Group>
      <Switch
        my="xs"
        label="Private profile"
        description="Hides your page, name and picture from others. Your public tracks stay public."
        {...form.getInputProps('isPrivate', { type: 'checkbox' })}
      />
    </ApiForm>
  );
}

export default function PreferencesPage(): ReactNode {
  const query = useQuery({ queryKey: ['settings'], queryFn: readSettings, gcTime: 0 });
  return (
    <Section title="Preferences" boxed>
      <Loaded query={query}>{(settings) => <PreferencesForm settings={settings} />}</Loaded>
    </Section>
  );
}
