import { notifications } from '@mantine/notifications';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { messageOf } from './api-error';
import { queryClient } from './query-client';

interface ActionOptions<Result, Input> {
  /** Shown when it has worked. */
  success?: string;
  /** The caller shows `error` itself, as a form does. */
  showsOwnError?: boolean;
  onSuccess?: (result: Result, input: Input) => void;
  /** The first parts of the query keys that it outdates. Unless given, all that is on the screen is read again. */
  outdates?: string[];
}

export function showError(error: unknown): void {
  notifications.show({ color: 'red', message: messageOf(error) });
}

export function showSuccess(message: string): void {
  notifications.show({ message });
}

/** A change made through the API. */
export function useAction<Result, Input = void>(
  run: (input: Input) => Promise<Result>,
  { success, showsOwnError, onSuccess, outdates }: ActionOptions<Result, Input> = {},
): UseMutationResult<Result, Error, Input> {
  return useMutation<Result, Error, Input>({
    mutationFn: run,
    onError: showsOwnError ? undefined : showError,
    onSuccess: (result, input) => {
      if (success) showSuccess(success);
      onSuccess?.(result, input);
      void queryClient.invalidateQueries({
        predicate: ({ queryKey }) => outdates?.includes(String(queryKey[0])) ?? true,
      });
    },
  });
}
