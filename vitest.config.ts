import { defineConfig } from 'vitest/config'

// It keeps six fleets busy at once, which would starve any test beside it.
const FAULT_TABLE = 'test/e2e/rollout/faults/table.test.ts'

export default defineConfig({
  test: {
    globalSetup: 'test/fixture/global-setup.ts',
    maxWorkers: 3,
    tags: [{ name: 'exhaustive', description: 'The second tier: tables and repetitions beyond one run of a feature.' }],
    testTimeout: 240_000,
    hookTimeout: 120_000,
    // These import JSON and extensionless paths, which Node alone refuses.
    server: { deps: { inline: ['@actions/languageservice', '@actions/workflow-parser', '@actions/expressions'] } },
    projects: [
      { extends: true, test: { name: 'tests', include: ['test/**/*.test.ts'], exclude: [FAULT_TABLE] } },
      { extends: true, test: { name: 'fault table', include: [FAULT_TABLE], sequence: { groupOrder: 1 } } },
    ],
  },
})
