import { Button, FileButton, Group, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { type ReactNode, useRef } from 'react';
import { asMultipart } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { setAccount } from '../../api/session';
import { useAction } from '../../api/use-action';
import { ConfirmButton } from '../../components/confirm-button';
import { Section } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { ApiForm } from '../api-form';
import { useOwnAccount } from '../own-account';
import { UsernameField } from '../username-field';

const PICTURE_TYPES = 'image/jpeg,image/png,image/webp,image/gif,image/avif,image/tiff';

/** People leave the scheme out. */
const withScheme = (site: string): string => (site === '' || /^[a-z]+:/i.test(site) ? site : `https://${site}`);

function Picture(): ReactNode {
  const account = useOwnAccount();
  const resetChoice = useRef<() => void>(null);
  const upload = useAction(
    (file: File) => unwrap(api.PUT('/api/v1/users/me/avatar', { body: { file }, bodySerializer: asMultipart })),
    { success: 'Your picture is saved.', onSuccess: ({ user }) => setAccount(user) },
  );
  const choose = (file: File | null): void => {
    if (file) upload.mutate(file);
    resetChoice.current?.();
  };
  return (
    <Group>
      <UserAvatar user={account} size={84} />
      <Group gap="xs">
        <FileButton accept={PICTURE_TYPES} resetRef={resetChoice} onChange={choose}>
          {(button) => (
            <Button {...button} variant="default" loading={upload.isPending}>
              Choose a picture
            </Button>
          )}
        </FileButton>
        {account.avatar_url && (
          <ConfirmButton
            label="Remove"
            title="Remove your picture?"
            variant="subtle"
            isDestructive
            onConfirm={() => unwrap(api.DELETE('/api/v1/users/me/avatar'))}
          >
            Your initials are shown in its place.
          </ConfirmButton>
        )}
      </Group>
    </Group>
  );
}

export default function ProfilePage(): ReactNode {
  const account = useOwnAccount();
  const form = useForm({
    initialValues: {
      username: account.username,
      display_name: account.display_name ?? '',
      bio: account.bio ?? '',
      location: account.location ?? '',
      website: account.website ?? '',
    },
  });
  async function save(values: typeof form.values): Promise<void> {
    const body = { ...values, website: withScheme(values.website.trim()) };
    setAccount((await unwrap(api.PUT('/api/v1/users/{id}', { params: { path: { id: account.id } }, body }))).user);
  }
  return (
    <Section title="Profile" description="What others see on your page." boxed>
      <Picture />
      <ApiForm form={form} label="Save profile" success="Your profile is saved." onSubmit={save}>
        <TextInput label="Display name" dir="auto" maxLength={100} {...form.getInputProps('display_name')} />
        <UsernameField {...form.getInputProps('username')} />
        <Textarea label="About you" dir="auto" rows={4} maxLength={1000} {...form.getInputProps('bio')} />
        <TextInput label="Location" dir="auto" maxLength={100} {...form.getInputProps('location')} />
        <TextInput label="Website" inputMode="url" autoCapitalize="none" {...form.getInputProps('website')} />
      </ApiForm>
    </Section>
  );
}
