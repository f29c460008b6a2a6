import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import type { Timing } from './rig/load.js';
import { Stage } from './rig/stage.js';
import { contention } from './scenarios/contention.js';
import { growth } from './scenarios/growth.js';
import { people } from './scenarios/people.js';
import { reports } from './scenarios/reports.js';
import { soak } from './scenarios/soak.js';
import { streaming } from './scenarios/streaming.js';
import { throughput } from './scenarios/throughput.js';

type Scenario = (stage: Stage, timing: Timing, rows: number) => Promise<void>;

const SCENARIOS = { throughput, streaming, contention, growth, people, reports, soak } satisfies Record<
  string,
  Scenario
>;

interface Options {
  databaseUrl?: string;
  profile?: string;
  seconds: number;
  warmUp: number;
  runs: number;
  rows: number;
}

function multipleOf(step: number): (text: string) => number {
  return (text) => {
    if (Number(text) > 0 && Number(text) % step === 0) return Number(text);
    throw new InvalidArgumentError(step === 1 ? 'Give a whole number above zero.' : `Give a multiple of ${step}.`);
  };
}

async function run(names: (keyof typeof SCENARIOS)[], options: Options): Promise<void> {
  const { databaseUrl, profile, seconds, warmUp, runs, rows } = options;
  console.log(`${availableParallelism()} cores (${cpus()[0]?.model ?? 'unknown'}), Node ${process.version}`);
  for (const name of names) {
    console.log(`\n## ${name}`);
    await Stage.run({ databaseUrl, profileFolder: profile && resolve(profile) }, (stage) =>
      SCENARIOS[name](stage, { seconds, warmUpSeconds: warmUp, runs }, rows),
    );
  }
}

await new Command('npm run bench --')
  .description('Measures one API process in the production configuration, and prints Markdown tables.')
  .addArgument(new Argument('[scenarios...]').choices(Object.keys(SCENARIOS)).default(['throughput', 'streaming']))
  .option('--database-url <url>', 'a PostgreSQL server to make a scratch database on (default: the embedded one)')
  .option('--seconds <n>', 'the length of a run', multipleOf(1), 8)
  .option('--warm-up <n>', 'seconds of load before the first run', multipleOf(1), 8)
  .option('--runs <n>', 'runs to take the median of', multipleOf(1), 3)
  .option('--rows <n>', 'the larger size in growth, and the orders in reports', multipleOf(100_000), 1_000_000)
  .option('--profile <folder>', 'where the API writes CPU profiles')
  .action(run)
  .parseAsync();
