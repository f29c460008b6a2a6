import { NativeSelect, SimpleGrid, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'react-router';
import { humanise } from '../../components/format';

const TYPING_PAUSE = 400;

/** Filters live in the address, so that Back and a pasted link show the same list. */
export function useFilters(): Partial<Record<string, string>> {
  return Object.fromEntries([...useSearchParams()[0]].filter(([, value]) => value));
}

export function useFilter(name: string): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams();
  const set = (value: string): void => {
    const next = new URLSearchParams(location.search);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true });
  };
  return [params.get(name) ?? '', set];
}

export function oneOf<Choice extends string>(
  choices: readonly Choice[],
  value: string | undefined,
): Choice | undefined {
  return choices.find((choice) => choice === value);
}

export const optionsOf = (choices: readonly string[]): { value: string; label: string }[] =>
  choices.map((value) => ({ value, label: humanise(value) }));

export function Filters({ children }: { children: ReactNode }): ReactNode {
  return (
    <SimpleGrid role="search" cols={{ base: 2, md: 4 }} spacing="sm">
      {children}
    </SimpleGrid>
  );
}

interface ChoiceFilterProps {
  name: string;
  label: string;
  choices: readonly string[];
  /** What is shown while none of the choices is made. */
  otherwise?: string;
}

export function ChoiceFilter({ name, label, choices, otherwise = 'Any' }: ChoiceFilterProps): ReactNode {
  const [value, set] = useFilter(name);
  const data = [{ value: '', label: otherwise }, ...optionsOf(choices)];
  return <NativeSelect label={label} data={data} value={value} onChange={(event) => set(event.currentTarget.value)} />;
}

export function TextFilter({ name, ...props }: TextInputProps & { name: string }): ReactNode {
  const [value, set] = useFilter(name);
  const [draft, setDraft] = useState<string>();
  const apply = useDebouncedCallback((text: string) => set(text.trim()), TYPING_PAUSE);
  return (
    <TextInput
      type="search"
      {...props}
      value={draft ?? value}
      onChange={({ currentTarget }) => {
        setDraft(currentTarget.value);
        apply(currentTarget.value);
      }}
      onBlur={() => {
        apply.flush();
        setDraft(undefined);
      }}
    />
  );
}

export function DayFilters(): ReactNode {
  return (
    <>
      <TextFilter name="from" label="First day" type="date" />
      <TextFilter name="through" label="Last day" type="date" />
    </>
  );
}

function midnight(day: string | undefined, daysLater: number): string | undefined {
  if (!day) return undefined;
  const time = new Date(`${day}T00:00`);
  time.setDate(time.getDate() + daysLater);
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

/** The chosen days in this browser's time zone, in which the lists show their times. */
export function useLocalPeriod(): { from?: string; to?: string } {
  const { from, through } = useFilters();
  return { from: midnight(from, 0), to: midnight(through, 1) };
}
