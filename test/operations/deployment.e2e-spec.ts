import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseEnv, promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { parse, parseAllDocuments } from 'yaml';
import { loadSettings, readEnvironment, SETTING_GROUPS } from '#libs/platform/config';
import { PROJECT_ROOT } from '../harness/child.js';
import { describeWith } from '../harness/services.js';
import { JWT_SECRET } from '../harness/veza.js';

const DEPLOY = `${PROJECT_ROOT}deploy`;
const SETTING_NAMES = Object.values(SETTING_GROUPS).flatMap((group) => Object.keys(group));

const read = (path: string) => readFileSync(`${DEPLOY}/${path}`, 'utf8');
const unknownIn = (env: object) => Object.keys(env).filter((name) => !SETTING_NAMES.includes(name));

test("the compose file's settings exist and pass production's checks", () => {
  const { services } = parse(read('compose.yaml').replace(/\$\{.*?\}/g, 'filled-in'), { merge: true });
  const env = { ...parseEnv(read('compose.env.example')), ...services.api.environment };
  expect(unknownIn(env).sort()).toEqual(['POSTGRES_PASSWORD', 'RABBITMQ_PASSWORD']);
  const folderWithoutEnvFile = `${DEPLOY}/kubernetes`;
  expect(
    loadSettings(readEnvironment({ ...env, JWT_SECRET, APP_ENV: 'production' }, folderWithoutEnvFile)),
  ).toMatchObject({
    REDIS_ENABLE: true,
    RABBITMQ_ENABLE: true,
    WORKER_ENABLE: false,
  });
});

test('the image is given every file that the build script names', () => {
  const configs: string[] = JSON.parse(read('../package.json')).scripts.build.match(/tsconfig\S*\.json/g);
  // The benchmark is compiled where it is present, and has no place in the image.
  const folders = configs.flatMap((name) => JSON.parse(read(`../${name}`)).include).filter((name) => name !== 'bench');
  const needed = expect.arrayContaining([...configs, ...folders]);
  expect(
    read('../Dockerfile')
      .match(/^COPY [^-].*/gm)!
      .join(' ')
      .split(' '),
  ).toEqual(needed);
  expect(read('../.dockerignore').match(/(?<=^!).*/gm)).toEqual(needed);
});

test.each(['api', 'worker'])('the %s manifest agrees with the settings, and with itself', (name) => {
  const env = parseEnv(read('kubernetes/settings.env'));
  expect(unknownIn(env)).toEqual([]);
  const settings = loadSettings({ ...env, JWT_SECRET, DATABASE_URL: 'postgres://database/veza' });
  const objects = parseAllDocuments(read(`kubernetes/${name}.yaml`)).map((document) => document.toJS());
  const ofKind = (kind: string) => objects.find((object) => object.kind === kind);
  const { metadata, spec } = ofKind('Deployment');
  const pod = spec.template.spec;
  expect(pod.terminationGracePeriodSeconds * 1000).toBeGreaterThan(settings.SHUTDOWN_DELAY + settings.SHUTDOWN_TIMEOUT);
  expect(pod.containers[0].ports[0].containerPort).toBe(settings.APP_PORT);
  expect(ofKind('HorizontalPodAutoscaler').spec.scaleTargetRef.name).toBe(metadata.name);
  expect(ofKind('PodDisruptionBudget').spec.selector.matchLabels).toEqual(spec.template.metadata.labels);
});

describeWith('promtool', 'the alert rules', () => {
  test.each([
    ['check', 'alerts.yaml'],
    ['test', 'alerts.test.yaml'],
  ])('pass promtool %s', async (command, file) => {
    const { stdout } = await promisify(execFile)('promtool', [command, 'rules', `${DEPLOY}/prometheus/${file}`]);
    expect(stdout).toContain('SUCCESS');
  });
});

test("the Ingress leads from PUBLIC_URL to the API's Service", () => {
  const { rules, tls } = parse(read('kubernetes/ingress.yaml')).spec;
  const { hostname } = new URL(parseEnv(read('kubernetes/settings.env')).PUBLIC_URL!);
  const objects = parseAllDocuments(read('kubernetes/api.yaml')).map((document) => document.toJS());
  const { metadata, spec } = objects.find(({ kind }) => kind === 'Service');
  expect([rules[0].host, ...tls[0].hosts]).toEqual([hostname, hostname]);
  expect(rules[0].http.paths[0].backend.service).toEqual({ name: metadata.name, port: { name: spec.ports[0].name } });
  expect(parse(read('kubernetes/kustomization.yaml')).resources).toContain('ingress.yaml');
});
