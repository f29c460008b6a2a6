import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

/** Lowest first. An area imports only from itself and from those before it. */
const AREAS = ['platform', 'accounts', 'catalog', 'marketplace', 'community', 'operations'];

const unknown = readdirSync(new URL('libs', import.meta.url)).filter((name) => !AREAS.includes(name));
if (unknown.length > 0) throw new Error(`Move these folders of libs/ into an area: ${unknown.join(', ')}`);

const restrictImports = (...patterns) => ({
  'no-restricted-imports': [
    'error',
    {
      paths: [{ name: '@nestjs/common', importNames: ['forwardRef'], message: 'Move the shared part a layer down.' }],
      patterns: [
        { regex: '^#libs/[^/]+/[^/]+/|^\\.\\./(.*/)?libs/', message: 'Import a module as #libs/<area>/<module>.' },
        ...patterns,
      ],
    },
  ],
});

const areaRules = AREAS.map((area, layer) => ({
  files: [`libs/${area}/**/*.ts`],
  rules: restrictImports({
    regex: `^(${['#apps', ...AREAS.slice(layer + 1).map((higher) => `#libs/${higher}`)].join('|')})(/|$)`,
    message: 'An area imports only from lower areas.',
  }),
}));

const inRepositories = (selector) => ({ selector, message: 'Database access belongs in a *.repository.ts file.' });
const DATA_ACCESS = [
  inRepositories('CallExpression[callee.property.name=/^(getRepository|createQueryBuilder)$/]'),
  inRepositories('CallExpression[callee.property.name="query"][typeArguments]'),
  inRepositories('CallExpression[callee.name="InjectRepository"]'),
];
const SQL_TEXT = inRepositories('TaggedTemplateExpression[tag.name="sql"]');

export default defineConfig(
  { ignores: ['dist', 'coverage', '.veza', '**/*.generated.ts', 'test/contract/releases'] },
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { URL: 'readonly', process: 'readonly', console: 'readonly' } },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      ...restrictImports(),
      eqeqeq: 'error',
      'max-lines': ['error', { max: 300, skipBlankLines: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unnecessary-type-parameters': 'off',
      // The project declares no enum, and this is the slowest rule.
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      // Rows stand in for entities and literals for response classes, by their shape.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-misused-spread': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  areaRules,
  {
    files: ['apps/**/*.ts', 'libs/**/*.ts'],
    ignores: ['**/*.repository.ts', '**/*.spec.ts', 'libs/platform/database/**', 'libs/platform/jobs/job-queue.ts'],
    rules: { 'no-restricted-syntax': ['error', ...DATA_ACCESS, SQL_TEXT] },
  },
  {
    files: ['libs/**/*.sql.ts', 'libs/platform/http/paging.ts'],
    rules: { 'no-restricted-syntax': ['error', ...DATA_ACCESS] },
  },
  {
    files: ['apps/web/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      ...restrictImports({
        regex: '^#|^node:|/(libs|client)/',
        message: 'The web app knows only the public API, through veza/client.',
      }),
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(inner|outer)HTML$/], JSXIdentifier[name="dangerouslySetInnerHTML"]',
          message: "Users' text stays text.",
        },
      ],
    },
  },
  {
    // Tests read untyped JSON off the wire, and may reach into a module.
    files: ['test/**/*.ts', '**/*.spec.ts'],
    rules: {
      'no-restricted-imports': 'off',
      'max-lines': ['error', { max: 450, skipBlankLines: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-assignment': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unsafe-member-access': 'off',
      '@typescript-eslint/no-unsafe-return': 'off',
      '@typescript-eslint/restrict-template-expressions': 'off',
      '@typescript-eslint/restrict-plus-operands': 'off',
    },
  },
);
