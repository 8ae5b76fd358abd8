import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import tseslint from 'typescript-eslint'

// What imports cannot show; .dependency-cruiser.js has the rest. Each holds in all of src but its `owner`.
const OWNED = [
  {
    owner: 'src/adapters/store/',
    selector: `CallExpression > MemberExpression[property.name=/^(get|all|column|count|exists|run)$/]:matches([object.name='db'], [object.property.name='db'])`,
    message: 'SQL belongs in adapters/store.',
  },
  {
    owner: 'src/library/claims/move.ts',
    selector: `MemberExpression[object.name='claims'][property.name='save']`,
    message: 'A claim changes only by move(), through the table in core/claims/transition.ts.',
  },
]
const NO_WORDING = {
  selector: `:matches(MemberExpression[property.name='wording'], ObjectPattern > Property[key.name='wording'])`,
  message: 'The library returns outcomes and tells news, and a door words them.',
}
const NO_CLOCK = {
  selector: `:matches(${[
    `MemberExpression[object.name=/^(Date|DateTime)$/][property.name=/^(now|local)$/]`,
    `MemberExpression[object.name='TID'][property.name=/^next/]`,
    `:matches(NewExpression, CallExpression)[callee.name='Date'][arguments.length=0]`,
    `CallExpression[callee.object.name='DateTime'][callee.property.name='utc'][arguments.length=0]`,
  ].join()})`,
  message: 'core/ is told the time, and never asks for it.',
}
const OUTSIDE_WORLD = 'fetch WebSocket process performance setTimeout setInterval setImmediate globalThis'

function restrict(path, ...more) {
  const rules = [...OWNED.filter(({ owner }) => owner !== path), ...more]
  return {
    files: [path.endsWith('/') ? `${path}**/*.ts` : path],
    rules: {
      'no-restricted-syntax': ['error', ...rules.map(({ selector, message }) => ({ selector, message }))],
    },
  }
}

export default defineConfig(
  { ignores: ['src/core/lexicons'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  restrict('src/'),
  restrict('src/adapters/store/'),
  restrict('src/library/', NO_WORDING),
  restrict('src/library/claims/move.ts', NO_WORDING),
  restrict('src/core/', NO_CLOCK),
  { files: ['src/core/**/*.ts'], rules: { 'no-restricted-globals': ['error', ...OUTSIDE_WORLD.split(' ')] } },
)
