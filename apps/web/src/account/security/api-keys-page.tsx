import { Code, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { KeyRound } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { usePagedList } from '../../api/use-paged-list';
import { ConfirmButton } from '../../components/confirm-button';
import { formatTime } from '../../components/format';
import { Section } from '../../components/page';
import { Empty, Paged } from '../../components/states';
import { SERVER_URL } from '../../page';
import { ApiForm, REQUIRED } from '../api-form';
import { ItemRow } from '../item-row';
import { useOwnAccount } from '../own-account';
import { ShownOnce } from './shown-once';

type Scope = Schemas['ApiKeyView']['scopes'][number];

const SCOPES: Record<Scope, { label: string; description: string }> = {
  subsonic: { label: 'Music app', description: 'Plays your music in an app that speaks Subsonic.' },
  read: { label: 'Read only', description: 'A script can read and download what you can.' },
  write: { label: 'Read and write', description: 'A script can also upload, delete, order and refund.' },
};

function KeyRow({ apiKey: { id, name, scopes, last_used_at: usedAt } }: { apiKey: Schemas['ApiKeyView'] }): ReactNode {
  const use = usedAt ? `Last used on ${formatTime(usedAt)}` : 'Never used';
  return (
    <ItemRow
      picture={<KeyRound aria-hidden />}
      name={name}
      detail={`${scopes.map((scope) => SCOPES[scope].label).join(', ')} · ${use}`}
    >
      <ConfirmButton
        label="Revoke"
        title="Revoke this key?"
        size="xs"
        isDestructive
        onConfirm={() => unwrap(api.DELETE('/api/v1/users/me/api-keys/{id}', { params: { path: { id } } }))}
      >
        <Text>
          Whatever uses <b dir="auto">{name}</b> stops working at once.
        </Text>
      </ConfirmButton>
    </ItemRow>
  );
}

function NewKey(): ReactNode {
  const { username } = useOwnAccount();
  const [made, setMade] = useState<Schemas['NewApiKeyView']>();
  const form = useForm<{ name: string; scope: Scope }>({ initialValues: { name: '', scope: 'subsonic' } });
  async function create({ name, scope }: typeof form.values): Promise<void> {
    setMade((await unwrap(api.POST('/api/v1/users/me/api-keys', { body: { name, scopes: [scope] } }))).api_key);
    form.reset();
  }
  return (
    <Section title="New key" description="Make one for each app or script." boxed>
      <ApiForm form={form} label="Create key" onSubmit={create}>
        <TextInput {...REQUIRED} label="Name" dir="auto" maxLength={100} {...form.getInputProps('name')} />
        <Radio.Group label="What it is for" {...form.getInputProps('scope')}>
          <Stack gap="xs" mt="xs">
            {Object.entries(SCOPES).map(([scope, words]) => (
              <Radio key={scope} value={scope} {...words} />
            ))}
          </Stack>
        </Radio.Group>
      </ApiForm>
      {made && (
        <ShownOnce title="Your new key" secret={made.secret} onClose={() => setMade(undefined)}>
          {made.scopes.includes('subsonic') ? (
            <Text>
              In your Subsonic app, give <Code>{SERVER_URL}</Code> as the server, <Code dir="auto">{username}</Code> as
              the user, and this key as the password. It is not shown again.
            </Text>
          ) : (
            <Text>
              Send it in the header <Code>Authorization: Bearer …</Code>. It is not shown again.
            </Text>
          )}
        </ShownOnce>
      )}
    </Section>
  );
}

export default function ApiKeysPage(): ReactNode {
  const list = usePagedList(
    ['api-keys'],
    (cursor) => unwrap(api.GET('/api/v1/users/me/api-keys', { params: { query: { cursor } } })),
    (page) => page.api_keys,
  );
  return (
    <>
      <Section title="API keys" description="They let apps and scripts in without your password." boxed>
        <Paged list={list} empty={<Empty icon={KeyRound} title="No keys yet" />}>
          {(keys) => keys.map((key) => <KeyRow key={key.id} apiKey={key} />)}
        </Paged>
      </Section>
      <NewKey />
    </>
  );
}
