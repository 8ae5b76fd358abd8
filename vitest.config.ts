import { join } from 'node:path'
import { defineConfig } from 'vitest/config'

const shared = {
  // The reference PDS takes seconds to import, so a worker keeps its modules from file to file.
  isolate: false,
  testTimeout: 60_000,
  hookTimeout: 120_000,
  // Tests start the bot's commands hundreds of times.
  env: { NODE_COMPILE_CACHE: join(import.meta.dirname, 'node_modules', '.cache', 'compiled') },
}
const [CORE, APPVIEW] = ['test/core/**/*.test.ts', 'test/bot/appview/**/*.test.ts']

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      { test: { ...shared, name: 'core', include: [CORE] } },
      { test: { ...shared, name: 'main', include: ['test/**/*.test.ts'], exclude: [CORE, APPVIEW] } },
      {
        test: {
          ...shared,
          name: 'appview',
          include: [APPVIEW],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
})
