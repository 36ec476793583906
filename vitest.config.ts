import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/fixture/global-setup.ts',
    maxWorkers: 3,
    testTimeout: 240_000,
    hookTimeout: 120_000,
    // These import JSON and extensionless paths, which Node alone refuses.
    server: { deps: { inline: ['@actions/languageservice', '@actions/workflow-parser', '@actions/expressions'] } },
  },
})
