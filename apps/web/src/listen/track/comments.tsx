import { Box, Button, Group, Menu, Stack, Text } from '@mantine/core';
import { MessageCircle, Pencil, Trash2 } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useAccount } from '../../api/session';
import type { PagedList } from '../../api/use-paged-list';
import { countOf, formatDate, formatDuration, nameOf } from '../../components/format';
import { Section } from '../../components/page';
import { UserAvatar } from '../../components/pictures';
import { Empty, Paged } from '../../components/states';
import { playFrom } from '../../player/player';
import type { Track } from '../../player/player-state';
import { shareTokenOf } from '../../player/track-access';
import { ArtistLink } from '../../player/track-links';
import { MoreMenu } from '../actions/more-menu';
import { factLine } from '../cards/cover-cards';
import { Prose } from '../cards/cover-header';
import { CommentForm } from './comment-form';
import { authorOf, type Comment, positionOf } from './moments';

const CommentDialog = lazy(() => import('./comment-dialog'));

function CommentRow({ comment, track }: { comment: Comment; track: Track }): ReactNode {
  const account = useAccount();
  const [dialog, setDialog] = useState<'edit' | 'delete'>();
  const author = authorOf(comment);
  const isOwn = account?.id === author.id;
  const position = positionOf(comment, track);
  const moment = comment.at_seconds !== null && formatDuration(comment.at_seconds);
  return (
    <Group component="li" gap="sm" align="flex-start" wrap="nowrap">
      <UserAvatar user={author} size={36} />
      <Box flex={1} miw={0}>
        <Group gap="0 8px">
          <ArtistLink user={author} c="inherit" fw={600} lh="24px" />
          {position !== undefined && (
            <Button
              size="compact-xs"
              h={24}
              variant="light"
              aria-label={`Play from ${formatDuration(comment.at_seconds)}`}
              onClick={() => playFrom(track, position)}
            >
              {moment}
            </Button>
          )}
          <Text size="xs" c="dimmed">
            {factLine(
              position === undefined && moment && `at ${moment}`,
              comment.version !== track.version && `on version ${comment.version}`,
              formatDate(comment.created_at),
              comment.edited_at && 'edited',
            )}
          </Text>
        </Group>
        <Prose text={comment.body} />
      </Box>
      <MoreMenu
        name={`the comment by ${nameOf(author)}`}
        subject={!isOwn && { subject_type: 'comment', subject_id: comment.id, share: shareTokenOf(track.id) }}
      >
        {isOwn && (
          <Menu.Item leftSection={<Pencil size={16} />} onClick={() => setDialog('edit')}>
            Edit
          </Menu.Item>
        )}
        {(isOwn || account?.id === track.owner_id) && (
          <Menu.Item leftSection={<Trash2 size={16} />} onClick={() => setDialog('delete')}>
            Delete
          </Menu.Item>
        )}
      </MoreMenu>
      <Suspense>
        {dialog && <CommentDialog purpose={dialog} comment={comment} onClose={() => setDialog(undefined)} />}
      </Suspense>
    </Group>
  );
}

export function Comments({ track, list }: { track: Track; list: PagedList<Comment> }): ReactNode {
  const empty = (
    <Empty icon={MessageCircle} title="No comments yet">
      Write while the track plays, and your comment is pinned to that moment.
    </Empty>
  );
  return (
    <Section title={track.comment_count > 0 ? countOf(track.comment_count, 'comment') : 'Comments'}>
      <CommentForm track={track} />
      <Paged list={list} empty={empty}>
        {(comments) => (
          <Stack component="ul" p={0} m={0}>
            {comments.map((comment) => (
              <CommentRow key={comment.id} comment={comment} track={track} />
            ))}
          </Stack>
        )}
      </Paged>
    </Section>
  );
}
