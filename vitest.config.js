import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The time-outs only catch a hang. Speed is measured in bench/.
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
