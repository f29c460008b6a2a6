import { Anchor, Button, Group, Menu, Paper, Stack, Text, Title } from '@mantine/core';
import { Ban } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Schemas } from 'veza/client';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { useAction } from '../../api/use-action';
import { countOf, nameOf } from '../../components/format';
import { usePageTitle } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { artistPath } from '../../player/track-links';
import { FollowButton } from '../actions/follow-button';
import { FormDialog } from '../actions/form-dialog';
import { MoreMenu } from '../actions/more-menu';
import { useSignedIn } from '../actions/use-signed-in';
import { factLine } from '../cards/cover-cards';
import { Prose } from '../cards/cover-header';

interface ArtistProps {
  user: Schemas['ProfileView'];
}

function Website({ address }: { address: string | null }): ReactNode {
  const url = address && URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol)) return null;
  return (
    <Anchor href={url.href} target="_blank" rel="nofollow noopener noreferrer ugc" size="sm" truncate>
      {url.host}
    </Anchor>
  );
}

function Actions({ user }: ArtistProps): ReactNode {
  const isOwn = useAccount()?.id === user.id;
  const signedIn = useSignedIn();
  const [isAsking, setAsking] = useState(false);
  const close = (): void => setAsking(false);
  const request = { params: { path: { id: user.id } } };
  const block = useAction(() => unwrap(api.POST('/api/v1/users/{id}/block', request)), {
    showsOwnError: true,
    onSuccess: close,
  });
  const unblock = useAction(() => unwrap(api.DELETE('/api/v1/users/{id}/block', request)));
  return (
    <Group gap="xs" mt={6}>
      {isOwn && (
        <Button component={Link} to="/account" variant="default">
          Edit profile
        </Button>
      )}
      {user.blocked ? (
        <Button variant="default" loading={unblock.isPending} onClick={() => unblock.mutate()}>
          Unblock
        </Button>
      ) : (
        <FollowButton person={user} />
      )}
      <MoreMenu
        name={nameOf(user)}
        path={artistPath(user.username)}
        subject={!isOwn && { subject_type: 'user', subject_id: user.id }}
        isOutlined
      >
        {!isOwn && !user.blocked && (
          <Menu.Item leftSection={<Ban size={16} />} onClick={signedIn(() => setAsking(true))}>
            Block
          </Menu.Item>
        )}
      </MoreMenu>
      {isAsking && (
        <FormDialog title={`Block ${nameOf(user)}?`} submitLabel="Block" isDestructive action={block} onClose={close}>
          <Text>
            You stop following each other, and they can no longer comment on your tracks or invite you. They can still
            hear and buy what is public, and are not told.
          </Text>
        </FormDialog>
      )}
    </Group>
  );
}

export function ArtistHeader({ user }: ArtistProps): ReactNode {
  usePageTitle(nameOf(user));
  return (
    <Paper bg="var(--veza-sunken)" p={{ base: 'lg', sm: 'xl' }} radius={24}>
      <Group gap="xl" align="flex-start">
        <UserAvatar user={user} size={132} />
        <Stack gap="xs" flex="1 1 260px" miw={0} align="flex-start">
          <Title order={1}>
            <bdi>{nameOf(user)}</bdi>
          </Title>
          <Text c="dimmed" size="sm" maw="100%">
            {factLine(`@${user.username}`, countOf(user.follower_count, 'follower'), user.location)}
          </Text>
          <Prose text={user.bio} />
          <Website address={user.website} />
          <Actions user={user} />
        </Stack>
      </Group>
    </Paper>
  );
}
