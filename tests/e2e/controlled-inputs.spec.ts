import { expect, test } from '../../workshop/contract/fixtures'
import { needs } from '../../workshop/contract/tags'

// A busy browser handles the input that is waiting before it runs a timer or draws a frame.
test(
  'a key that follows another at once starts from the new value',
  needs('apiCache'),
  async ({ app }) => {
    await app.open('/counter')
    await app.counter.modifier.evaluate(async (field) => {
      for (let press = 0; press < 3; press++) {
        field.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowUp', bubbles: true }))
        // Between two events a browser runs every microtask, those that others queue included.
        for (let turn = 0; turn < 100; turn++) await null
      }
    })
    await app.sent()
    await app.reload()
    await expect(app.counter.modifier).toHaveValue('4')
  },
)
