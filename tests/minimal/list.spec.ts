import { test } from './support/fixtures'
import { expectListToWork } from './support/list'

test('the list is paged and searched', ({ page, browserConsole: _watching }) =>
  expectListToWork(page))
