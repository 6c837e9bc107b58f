import type { TestStep } from '@playwright/test/reporter'
import { describeLocator } from '../describe-locator'

const LONGEST_VALUE = 60

const pathOf = (url: string) => url.replace(/^\w+:\/\/[^/]+/, '')

function quote(value: string): string {
  return value.length > LONGEST_VALUE ? `“${value.slice(0, LONGEST_VALUE)}…”` : `“${value}”`
}

/** A call of Playwright as an instruction to a person. Nothing for a call that only looks. */
function instruction({ title, params = {} }: TestStep): string | undefined {
  const { locator = '', url = '', value = '', key, method } = params
  const target = describeLocator(locator)

  if (title.startsWith('Fill'))
    return value ? `Type ${quote(value)} into ${target}` : `Clear ${target}`
  if (title.startsWith('Press')) return `Press ${key}`
  if (method) return `Send ${method} ${pathOf(url)} to the server`
  return {
    Navigate: `Open ${pathOf(url)}`,
    Reload: 'Reload the page',
    'Go back': 'Go Back',
    'Go forward': 'Go Forward',
    Click: `Click ${target}`,
    'Double click': `Double-click ${target}`,
    Check: `Tick ${target}`,
    Uncheck: `Untick ${target}`,
    Clear: `Clear ${target}`,
    'Create context': 'Start another browser, with cookies of its own',
    'Create page': 'Open a new tab',
  }[title]
}

function flatten(steps: TestStep[]): string[] {
  return steps.flatMap((step) => {
    if (step.category === 'test.step') return step.title
    if (step.category === 'hook') return flatten(step.steps)
    return (step.category === 'pw:api' && instruction(step)) || []
  })
}

/** What a test did. A `test.step` stands for all that is inside it. */
export function describeSteps(steps: TestStep[]): string[] {
  return flatten(steps).filter(
    // A new browser comes with its tab.
    (step, index, all) =>
      !(step === 'Open a new tab' && all[index - 1]?.startsWith('Start another')),
  )
}
