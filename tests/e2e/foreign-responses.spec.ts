import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { needs } from '../../workshop/contract/tags'
import { FOREIGN_RESPONSES, respondToWrites } from '../foreign-responses'

// offline-failures.spec.ts has the same responses for a lesson with a queue.
test(
  'a response that is not the API’s is never a success, and the message names it',
  needs('apiCache', 'rollsBack'),
  async ({ app, page, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST)
    await app.open('/todos')
    const respondWith = await respondToWrites(page)

    for (const [name, { response, cause }] of Object.entries(FOREIGN_RESPONSES)) {
      await test.step(name, async () => {
        respondWith(response)
        await app.todos.entry.fill(name)
        await app.todos.entry.press('Enter')
        await expect(app.message).toContainText(cause)
        await expect(app.todos.entry).toHaveValue(name)
        await expect(app.todos.rows).toHaveCount(0)
      })
    }
  },
)
