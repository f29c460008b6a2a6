import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { afterAll, beforeAll } from '@jest/globals';
import { BASE_ENVIRONMENT, Child, COVERAGE_ARGS, type Environment, PROJECT_ROOT } from '../harness/child.js';
import { Client } from '../harness/client.js';
import { eventually } from '../harness/eventually.js';
import { freePort } from '../harness/free-port.js';

const CLI = 'apps/cli/src/main.js';

export interface CommandResult {
  code: number | null;
  stdout: string;
  stderr: string;
}

export function runNode(args: string[], options: { cwd: string; env?: Environment; input?: string }) {
  return new Promise<CommandResult>((resolve) => {
    const env = { ...BASE_ENVIRONMENT, ...options.env };
    const child = execFile(
      process.execPath,
      [...COVERAGE_ARGS, ...args],
      { cwd: options.cwd, env },
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin!.end(options.input);
  });
}

/** An empty folder in which someone types `veza` commands. */
export class Workspace {
  folder!: string;
  api!: Client;
  private env!: Environment;
  private readonly servers: Child[] = [];

  async open() {
    this.folder = await mkdtemp(join(tmpdir(), 'veza-cli-'));
    const port = await freePort();
    this.env = { APP_PORT: String(port), CLAMAV_ADDRESS: join(this.folder, 'no-clamd.sock') };
    this.api = new Client(`http://127.0.0.1:${port}`);
  }

  run(args: string[], env: Environment = {}, input?: string) {
    return runNode([`${PROJECT_ROOT}dist/${CLI}`, ...args], { cwd: this.folder, env: { ...this.env, ...env }, input });
  }

  async startDev(env: Environment = {}) {
    const server = new Child(CLI, ['dev'], { cwd: this.folder, env: { ...this.env, ...env } });
    this.servers.push(server);
    await server.answering(`${this.api.origin}/healthz`);
    await eventually(() => {
      if (!server.output.includes('Ctrl-C')) throw new Error(`No welcome yet:\n${server.output}`);
    });
    return server;
  }

  async secrets() {
    return parseEnv(await readFile(join(this.folder, '.veza/secrets.env'), 'utf8')) as Record<string, string>;
  }

  async close() {
    await Promise.all(this.servers.map((server) => server.stop()));
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

export function useWorkspace() {
  const workspace = new Workspace();
  beforeAll(() => workspace.open());
  afterAll(() => workspace.close());
  return workspace;
}
