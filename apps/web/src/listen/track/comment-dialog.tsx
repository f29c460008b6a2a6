import { Text, Textarea } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { unwrap } from '../../api/api-error';
import { api } from '../../api/client';
import { useAction } from '../../api/use-action';
import { FormDialog } from '../actions/form-dialog';
import { MAX_COMMENT_LENGTH } from './comment-form';
import type { Comment } from './moments';

interface CommentDialogProps {
  comment: Comment;
  onClose: () => void;
}

function EditComment({ comment: { id, body: before }, onClose }: CommentDialogProps): ReactNode {
  const [body, setBody] = useInputState(before);
  const save = useAction(() => unwrap(api.PUT('/api/v1/comments/{id}', { params: { path: { id } }, body: { body } })), {
    showsOwnError: true,
    onSuccess: onClose,
    outdates: ['comments'],
  });
  return (
    <FormDialog title="Edit your comment" submitLabel="Save" action={save} onClose={onClose}>
      <Textarea
        label="Comment"
        required
        data-autofocus
        dir="auto"
        rows={4}
        maxLength={MAX_COMMENT_LENGTH}
        value={body}
        onChange={setBody}
      />
    </FormDialog>
  );
}

function DeleteComment({ comment: { id, body }, onClose }: CommentDialogProps): ReactNode {
  const remove = useAction(() => unwrap(api.DELETE('/api/v1/comments/{id}', { params: { path: { id } } })), {
    showsOwnError: true,
    onSuccess: onClose,
    outdates: ['comments', 'track-page'],
  });
  return (
    <FormDialog title="Delete this comment?" submitLabel="Delete" isDestructive action={remove} onClose={onClose}>
      <Text dir="auto" lineClamp={4}>
        {body}
      </Text>
    </FormDialog>
  );
}

export default function CommentDialog({
  purpose,
  ...props
}: CommentDialogProps & { purpose: 'edit' | 'delete' }): ReactNode {
  return purpose === 'edit' ? <EditComment {...props} /> : <DeleteComment {...props} />;
}
