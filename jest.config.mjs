import nextJest from 'next/jest.js'

const withNext = nextJest()

const config = withNext({
  roots: ['<rootDir>/tests/unit'],
  // A test of components asks for jsdom in its first line.
  testEnvironment: 'node',
  setupFilesAfterEnv: ['<rootDir>/tests/unit/setup.ts'],
  testTimeout: 60_000,
  moduleNameMapper: { '^@shared/(.*)$': '<rootDir>/shared/$1' },
})

export default async function jestConfig() {
  // These are published only as ES modules, so Jest has to transform them. `next/jest` only adds patterns.
  return { ...(await config()), transformIgnorePatterns: ['/node_modules/(?!nuqs/|@exodus/)'] }
}
