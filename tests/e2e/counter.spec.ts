import { thenAfterReload } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { holdWrites } from '../../workshop/contract/network'
import { id, once, whereDiffers } from '../../workshop/contract/tags'

test.beforeEach(({ app }) => app.open('/counter'))

test(
  'the four operations apply the modifier, and Reset restores both values',
  id('counter-operations'),
  async ({ app, lesson }) => {
    const { counter } = app
    await expect(counter.count).toHaveText('0')
    await expect(counter.modifier).toHaveValue('1')

    const steps = [
      ['Add', 20, '20'],
      ['Multiply', 20, '400'],
      ['Multiply', 5, '2000'],
      ['Divide', 3, '666.666667'],
      ['Multiply', 0, '0'],
      ['Subtract', 4, '-4'],
      ['Multiply', 0, '0'],
      ['Subtract', 2, '-2'],
    ]
    for (const [operation, modifier, result] of steps) {
      await counter.apply(operation, modifier)
      await expect(counter.count).toHaveText(result)
      await expect(app.header.first()).toHaveText(result)
    }
    await thenAfterReload(app, lesson, async () => {
      await expect(counter.count).toHaveText('-2')
      await expect(counter.modifier).toHaveValue('2')
    })

    await counter.press('Reset')
    await thenAfterReload(app, lesson, async () => {
      await expect(counter.count).toHaveText('0')
      await expect(counter.modifier).toHaveValue('1')
    })
  },
)

test(
  'dividing by zero and passing a billion are refused, and change nothing',
  once,
  async ({ app }) => {
    await app.counter.apply('Add', 20)
    await app.counter.apply('Divide', 0)
    await expect(app.message).toContainText('divide by zero')
    await expect(app.counter.count).toHaveText('20')

    await app.counter.modifier.fill('20')
    for (let press = 0; press < 6; press++) await app.counter.press('Multiply')
    await expect(app.message).toContainText('billion')
    await app.saved()
    await expect(app.counter.count).toHaveText('64000000')
  },
)

test('a modifier that is not a whole number from 0 to 20 is refused', once, async ({ app }) => {
  const { modifier } = app.counter
  await modifier.fill('3')

  for (const typed of ['21', '-1', '1.5']) {
    await modifier.selectText()
    await modifier.pressSequentially(typed)
    await expect(app.message).toContainText('whole number from 0 to 20')
    await modifier.press('Enter')
    await expect(modifier).toHaveValue('3')
  }

  await modifier.clear()
  await app.counter.press('Add')
  await app.saved()
  await expect(app.counter.count).toHaveText('3')
})

test(
  'clicks within one frame all count, in order',
  whereDiffers('features/counter/counter.tsx'),
  async ({ app, page, lesson }) => {
    await app.counter.modifier.fill('2')
    const release = await holdWrites(page)
    await page.evaluate(() => {
      const buttons = [...document.querySelectorAll('button')]
      for (const name of ['Add', 'Add', 'Multiply', 'Subtract', 'Multiply']) {
        buttons.find((button) => button.textContent === name).click()
      }
    })
    await expect(app.counter.count).toHaveText('12')
    // A header that the server renders waits for the responses.
    if (lesson.traits.includes('serverActions')) release()
    await expect(app.header.first()).toHaveText('12')
    release()
    await thenAfterReload(app, lesson, () => expect(app.counter.count).toHaveText('12'))
  },
)
