import type { Settings } from '#libs/platform/config';
import { describeError } from '#libs/platform/observability';

export interface Finding {
  /** A fault is something that does not work. A warning works, at a risk. */
  level: 'fault' | 'warning';
  problem: string;
  remedy: string;
}

export interface Check {
  name: string;
  /** Without it, the check always runs. */
  applies?: (settings: Settings) => boolean;
  run: (settings: Settings) => Finding[] | Promise<Finding[]>;
  /** The remedy when `run` throws or hangs. */
  remedy: string;
}

export const fault = (problem: string, remedy: string): Finding => ({ level: 'fault', problem, remedy });

export const warning = (problem: string, remedy: string): Finding => ({ level: 'warning', problem, remedy });

/** The findings of a list of `condition && finding`. */
export function found(...candidates: (Finding | false)[]): Finding[] {
  return candidates.filter((candidate) => candidate !== false);
}

/** `fetch` keeps the reason in its error's cause. */
export function reasonOf(error: unknown): string {
  const { message, cause } = describeError(error);
  return message === 'fetch failed' && cause ? cause.message : message;
}
