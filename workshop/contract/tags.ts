// A test never names a lesson. Its tags say what it needs, and workshop/testing picks the lessons.
// A test with no tag runs on all of them.
import type { Capability, Trait } from '../catalogue/lessons'

type Tags = { tag: string[] }

const tagged = (kind: string, values: string[]): Tags => ({
  tag: values.map((value) => `@${kind}:${value}`),
})

/** Runs only on lessons that have all of these. */
export const needs = (...names: (Capability | Trait)[]) => tagged('needs', names)

/** Runs only on lessons that have none of these. */
export const lacks = (...names: (Capability | Trait)[]) => tagged('lacks', names)

/** For a test of shared code: runs on the first lesson that fits. */
export const once: Tags = { tag: ['@once'] }

/**
 * For a test of a technique: of the lessons whose code is the same in these files and folders,
 * runs on the first. Name every part of a lesson that the result depends on.
 */
export const whereDiffers = (...paths: string[]) => tagged('differs', paths)

/** Left out of a plain `npm test`. It runs when its lesson is named, and with `--all`. */
export const slow: Tags = { tag: ['@slow'] }

/** The name by which an exercise cites a test. It stays when the test is moved or retitled. */
export const id = (name: string) => tagged('id', [name])

export const tags = (...all: Tags[]): Tags => ({ tag: all.flatMap(({ tag }) => tag) })

/** The values of one kind of tag: `valuesOf('needs', ['@needs:restApi'])` is `['restApi']`. */
export function valuesOf(kind: 'needs' | 'lacks' | 'differs' | 'id', testTags: string[]): string[] {
  const prefix = `@${kind}:`
  return testTags.filter((tag) => tag.startsWith(prefix)).map((tag) => tag.slice(prefix.length))
}
