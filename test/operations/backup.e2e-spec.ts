import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, realpathSync } from 'node:fs';
import { appendFile, chown, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { synthesiseWav, uploadTrack } from '../harness/audio.js';
import { PROJECT_ROOT } from '../harness/child.js';
import { eventually } from '../harness/eventually.js';
import { freePort } from '../harness/free-port.js';
import { describeWith, programPath } from '../harness/services.js';
import { Shop } from '../harness/shop.js';
import { atSuiteEnd } from '../harness/suite-end.js';
import { asEnvFile, installCommand } from './installed-command.js';

const run = promisify(execFile);
const section = readFileSync(`${PROJECT_ROOT}docs/deployment.md`, 'utf8').split('## Backup and restore')[1]!;
const [BACKUP, RESTORE] = section.match(/(?<=```sh\n)[^`]+/g)!;

/** pg_dump refuses a server newer than itself, so this one comes from the same package. */
async function startSystemPostgres(programs: string) {
  const [folder, port] = [await mkdtemp(join(tmpdir(), 'veza-postgres-')), String(await freePort())];
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (user) await chown(folder, user.uid, user.gid);
  const options = { cwd: folder, ...user };
  await run(
    join(programs, 'initdb'),
    ['-D', folder, ...'-U veza -A trust -E UTF8 --locale=C.UTF-8 -N'.split(' ')],
    options,
  );
  const server = spawn(join(programs, 'postgres'), ['-D', folder, '-F', '-h', '127.0.0.1', '-p', port, '-k', folder], {
    ...options,
    stdio: 'ignore',
  });
  const exited = once(server, 'close');
  atSuiteEnd(async () => {
    server.kill('SIGQUIT');
    await exited;
    await rm(folder, { recursive: true, force: true });
  });
  return async (name: string) => {
    await eventually(() => run(join(programs, 'createdb'), ['-h', '127.0.0.1', '-p', port, '-U', 'veza', name]));
    return `postgres://veza@127.0.0.1:${port}/${name}`;
  };
}

describeWith('initdb', 'the documented backup', () => {
  test('works as written during uploads, and restores the books and the audio', async () => {
    const programs = dirname(realpathSync(programPath('initdb')!));
    const createDatabase = await startSystemPostgres(programs);
    const shop = await new Shop().open({
      DATABASE_URL: await createDatabase('live'),
      MAIL_FROM: 'Veza <a@example.com>',
    });
    const { veza } = shop;
    try {
      const PATH = `${programs}${delimiter}${await installCommand(veza.folder)}`;
      const script = (text: string) => run('sh', ['-c', text], { cwd: veza.folder, env: { PATH } });
      const { seller, product } = await shop.stall();
      const purchase = await shop.buy([product]);
      const licenses = await shop.licenses(purchase);
      await writeFile(join(veza.folder, '.env'), asEnvFile(veza.env));

      const backup = { isRunning: true };
      const repeat = async (work: () => Promise<unknown>) => {
        while (backup.isRunning) await work();
      };
      // An upload changes the folder under tar only now and then. A growing file does so every time.
      const growing = join(veza.env.UPLOAD_DIR!, 'growing');
      await writeFile(growing, Buffer.alloc(30_000_000));
      await Promise.all([
        script(BACKUP)
          .finally(() => (backup.isRunning = false))
          .then(({ stderr }) => expect(stderr).toContain('file changed as we read it')),
        repeat(() => uploadTrack(seller.api)),
        repeat(() => appendFile(growing, '.')),
      ]);

      await veza.server.child.stop('SIGKILL');
      await rm(veza.env.UPLOAD_DIR!, { recursive: true, maxRetries: 3 });
      const restored = { DATABASE_URL: await createDatabase('restored'), UPLOAD_DIR: join(veza.folder, 'new uploads') };
      await writeFile(join(veza.folder, '.env'), asEnvFile({ ...veza.env, ...restored }));
      expect((await script(RESTORE!)).stdout).toContain('The books are in order.');
      await veza.restart(restored);
      expect(await shop.licenses(purchase)).toEqual(licenses);
      const download = await purchase.buyer.api.get(`/tracks/${product.track_id}/download`);
      expect(download.bytes.equals(synthesiseWav())).toBe(true);
    } finally {
      await shop.stop();
    }
  }, 180_000);
});
