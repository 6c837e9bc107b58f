// A test names the capabilities and traits it needs, never a lesson. Each project leaves out the
// tests that do not fit its lesson.json.

export const needs = (...names) => ({ tag: names.map((name) => `@needs:${name}`) })
export const lacks = (...names) => ({ tag: names.map((name) => `@lacks:${name}`) })

export function tagsThatDoNotFit({ capabilities, traits }) {
  const has = [...Object.keys(capabilities).filter((key) => capabilities[key]), ...traits]
  const oneOfThem = `(${[...has, 'nothing'].join('|')})\\b`
  return new RegExp(`@needs:(?!${oneOfThem})|@lacks:${oneOfThem}`)
}
