import { NativeSelect, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';

const TYPING_PAUSE_MS = 350;

/** One parameter of the address, so that a search can be linked and survives going back. */
function useParameter(name: string): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams();
  const set = (value: string): void => {
    // Another field may have written since this one was rendered.
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true });
  };
  return [params.get(name) ?? '', set];
}

/** Writes to the address once the typing pauses. */
export function TextFilter({ name, ...input }: { name: string } & TextInputProps): ReactNode {
  const [value, setValue] = useParameter(name);
  const [typed, setTyped] = useState<string>();
  const write = useDebouncedCallback(setValue, TYPING_PAUSE_MS);
  if (typed === value) setTyped(undefined);
  return (
    <TextInput
      autoComplete="off"
      {...input}
      value={typed ?? value}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        write(currentTarget.value);
      }}
    />
  );
}

interface ChoiceFilterProps {
  name: string;
  label: string;
  /** Stands for no choice. */
  unset: string;
  choices: Record<string, string>;
}

export function ChoiceFilter({ name, label, unset, choices }: ChoiceFilterProps): ReactNode {
  const [value, setValue] = useParameter(name);
  return (
    <NativeSelect
      label={label}
      data={Object.entries({ '': unset, ...choices }).map(([choice, text]) => ({ value: choice, label: text }))}
      value={value in choices ? value : ''}
      onChange={({ currentTarget }) => setValue(currentTarget.value)}
    />
  );
}

/** The choice in the address, if it is one of these. */
export function choiceOf<Choice extends string>(
  value: string | null,
  choices: Record<Choice, string>,
): Choice | undefined {
  return (Object.keys(choices) as Choice[]).find((choice) => choice === value);
}
