import nextJest from 'next/jest.js'

const withNext = nextJest()

export default withNext({
  roots: ['<rootDir>/tests/unit'],
  // A test of components asks for jsdom in its first line.
  testEnvironment: 'node',
  setupFilesAfterEnv: ['<rootDir>/tests/unit/setup.ts'],
  testTimeout: 60_000,
  moduleNameMapper: { '^@shared/(.*)$': '<rootDir>/shared/$1' },
})
