import { Button, Checkbox, Group, Stack, Textarea } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAccount } from '../../api/session';
import { useAction } from '../../api/use-action';
import { formatDuration } from '../../components/format';
import { useSignInPath } from '../../components/require-account';
import { ErrorMessage } from '../../components/states';
import type { Track } from '../../player/player-state';
import { shareTokenOf } from '../../player/track-access';
import { patchCached } from '../patch-cached';
import { heardFrom } from './moments';
import { usePosition } from './waveform';

export const MAX_COMMENT_LENGTH = 2000;

export function CommentForm({ track }: { track: Track }): ReactNode {
  const account = useAccount();
  const signInPath = useSignInPath();
  const [body, setBody] = useState('');
  const [isPinned, setPinned] = useInputState(true);
  // The moment is the one at which the writing began, however long it takes.
  const [begunAt, setBegunAt] = useState<number>();
  const playing = usePosition(track);
  const position = begunAt ?? playing;
  const moment =
    position === undefined ? undefined : Math.min(heardFrom(track) + position, track.duration_seconds ?? 0);
  const post = useAction(
    () =>
      unwrap(
        api.POST('/api/v1/tracks/{id}/comments', {
          params: { path: { id: track.id }, query: { share: shareTokenOf(track.id) } },
          body: { body, at_seconds: isPinned ? moment : undefined },
        }),
      ),
    {
      showsOwnError: true,
      outdates: ['comments'],
      onSuccess: () => {
        write('');
        patchCached(track.id, { comment_count: track.comment_count + 1 });
      },
    },
  );

  function write(text: string): void {
    setBody(text);
    setBegunAt(text ? position : undefined);
  }

  if (!account) {
    return (
      <Button component={Link} to={signInPath} variant="default" style={{ alignSelf: 'start' }}>
        Sign in to comment
      </Button>
    );
  }
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        post.mutate();
      }}
    >
      <Stack gap="xs">
        <Textarea
          aria-label="Your comment"
          placeholder="What do you hear?"
          dir="auto"
          maxLength={MAX_COMMENT_LENGTH}
          value={body}
          onChange={({ currentTarget }) => write(currentTarget.value)}
        />
        <ErrorMessage error={post.error} />
        <Group justify="flex-end">
          {moment !== undefined && (
            <Checkbox label={`Pin to ${formatDuration(moment)}`} checked={isPinned} onChange={setPinned} />
          )}
          <Button type="submit" disabled={!body.trim()} loading={post.isPending}>
            Comment
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
