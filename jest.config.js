const shared = {
  roots: ['apps', 'libs', 'test'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
        },
      },
    ],
  },
  moduleNameMapper: { '^#libs/(.*)$': '<rootDir>/libs/$1/index.ts', '^(\\.{1,2}/.*)\\.js$': '$1' },
  testEnvironment: './test/harness/environment.js',
};

/** @type {import('jest').Config} */
export default {
  projects: [
    // These load the sources, and need neither a build nor a database.
    { ...shared, displayName: 'unit', testRegex: '\\.spec\\.ts$' },
    // These run the built programs. Jest starts the database only when one of them is selected.
    {
      ...shared,
      displayName: 'e2e',
      testRegex: '\\.e2e-spec\\.ts$',
      globalSetup: './test/harness/global-setup.js',
      globalTeardown: './test/harness/global-teardown.js',
    },
  ],
  testSequencer: './test/harness/slowest-first.js',
  // Suites mostly wait on their own servers, so more workers than cores pays.
  maxWorkers: 3,
  testTimeout: 90_000,
  // Jest reports a leak when a worker takes over half a second to exit, which a busy machine is enough to cause.
  workerGracefulExitTimeout: 10_000,
};
