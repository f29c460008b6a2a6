import { Button, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import type { ReactNode } from 'react';
import { ApiError } from '../../api/api-error';
import { useAction } from '../../api/use-action';
import { ErrorMessage } from '../../components/states';

interface SaveFormProps<Values, Result> {
  /** Where a field has the name that the API gives it, a refusal is shown beside it. */
  form: UseFormReturnType<Values>;
  save: (values: Values) => Promise<Result>;
  label?: string;
  success?: string;
  onSaved?: (result: Result) => void;
  children: ReactNode;
}

export function SaveForm<Values, Result>(props: SaveFormProps<Values, Result>): ReactNode {
  const { form, save, label = 'Save', success, onSaved, children } = props;
  const action = useAction(save, { success, showsOwnError: true, onSuccess: onSaved });
  const markFields = (error: Error): void => {
    if (!(error instanceof ApiError)) return;
    for (const [field, message] of Object.entries(error.fields)) form.setFieldError(field, `This ${message}.`);
  };
  return (
    <form onSubmit={form.onSubmit((values) => action.mutate(values, { onError: markFields }))}>
      <Stack>
        {children}
        <ErrorMessage error={action.error} />
        <Group justify="flex-end">
          <Button type="submit" loading={action.isPending}>
            {label}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

/** Only what was edited is sent, so that a change made elsewhere meanwhile is not undone. */
export function changedFields<Input extends object>(before: Input, after: Input): Partial<Input> {
  const isChanged = (field: keyof Input): boolean => JSON.stringify(before[field]) !== JSON.stringify(after[field]);
  return Object.fromEntries(
    Object.entries(after).filter(([field]) => isChanged(field as keyof Input)),
  ) as Partial<Input>;
}
