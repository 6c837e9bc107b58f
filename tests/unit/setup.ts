import { TextDecoder } from 'node:util'
import '@testing-library/jest-dom'

// jsdom leaves this out, and the list of lessons is read with it.
Object.assign(globalThis, { TextDecoder })

// Any console error or warning fails its test. A test that expects one clears the spy.
beforeEach(() => {
  jest.spyOn(console, 'error').mockImplementation(() => {})
  jest.spyOn(console, 'warn').mockImplementation(() => {})
})

afterEach(() => {
  const logged = [...console.error.mock.calls, ...console.warn.mock.calls]
  jest.restoreAllMocks()
  expect(logged).toEqual([])
})
