import { defineConfig } from 'vitest/config'

// The reference PDS takes seconds to import, so a worker keeps its modules from file to file.
const shared = { isolate: false, testTimeout: 60_000, hookTimeout: 120_000 }

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/bot/appview/**', 'test/web/browser/**'],
        },
      },
      { test: { ...shared, name: 'browser', include: ['test/web/browser/**/*.test.ts'] } },
      {
        test: {
          ...shared,
          name: 'appview',
          include: ['test/bot/appview/**/*.test.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
})
