import { ActionIcon, Button } from '@mantine/core';
import { Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { queryClient } from '../../api/query-client';
import { useAction } from '../../api/use-action';
import { formatCount } from '../../components/format';
import type { Track } from '../../player/player-state';
import { patchCached } from '../patch-cached';
import { useSignedIn } from './use-signed-in';

export function LikeButton({ track, showsCount }: { track: Track; showsCount?: boolean }): ReactNode {
  const { id, liked, like_count: count } = track;
  const signedIn = useSignedIn();
  const toggle = useAction(
    async () => {
      const request = { params: { path: { id } } };
      if (liked) await unwrap(api.DELETE('/api/v1/tracks/{id}/like', request));
      else await unwrap(api.POST('/api/v1/tracks/{id}/like', request));
      patchCached(id, { liked: !liked, like_count: count + (liked ? -1 : 1) });
      // An open list of likes keeps the row, so that a slip can be undone.
      await queryClient.invalidateQueries({ queryKey: ['likes'], refetchType: 'none' });
    },
    { outdates: [] },
  );
  const isShownLiked = toggle.isPending ? !liked : liked;
  const heart = (
    <Heart
      size={18}
      aria-hidden
      {...(isShownLiked && { fill: 'currentColor', style: { color: 'var(--mantine-primary-color-filled)' } })}
    />
  );
  const button = {
    'aria-label': `Like ${track.title}`,
    'aria-pressed': liked,
    onClick: signedIn(() => toggle.isPending || toggle.mutate()),
  };
  return showsCount ? (
    <Button variant="default" leftSection={heart} {...button} aria-label={`Like, ${formatCount(count)} so far`}>
      {formatCount(count)}
    </Button>
  ) : (
    <ActionIcon variant="subtle" color="gray" size="lg" radius="xl" {...button}>
      {heart}
    </ActionIcon>
  );
}
