export interface Plan {
  seed: string;
  /** The run goes on until it has reached both numbers. */
  operations: number;
  kills: number;
  /** The clients' timeout in milliseconds, of which most other durations are multiples. */
  timeout: number;
  /** The longest wait between two checks of one matter, in milliseconds. */
  longestWait: number;
}

/** What stays watched piles up over a run, so a longer run checks it less often and gives the provider more time. */
export function planOf(env: NodeJS.ProcessEnv): Plan {
  const { SIMULATION_SEED: seed = '1', SIMULATION_OPERATIONS = '500', SIMULATION_KILLS = '5' } = env;
  const operations = Number(SIMULATION_OPERATIONS);
  const timeout = operations > 2000 ? 3000 : 1000;
  return { seed, operations, kills: Number(SIMULATION_KILLS), timeout, longestWait: Math.max(3000, operations * 3) };
}
