import { expect, expectAtOnce, test } from '../../../../workshop/exercises/checker/check'
import { usesReactHookForm } from '../../../../workshop/contract/probes/react'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

function checkoutOn(page) {
  const field = (name) => page.getByLabel(name, { exact: true }).filter({ visible: true })
  return {
    field,
    heading: page.getByRole('heading', { level: 1 }),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    async fill(values) {
      for (const [name, value] of Object.entries(values)) await field(name).fill(value)
    },
  }
}

const LESSON_SLICES = ['counter', 'modifier', 'cart', 'todos', 'catalogue']

/** The slices that the learner has added to the store, as JSON. */
async function newSlices(redux) {
  const slices = Object.entries(await redux.state())
  return JSON.stringify(
    Object.fromEntries(slices.filter(([name]) => !LESSON_SLICES.includes(name))),
  )
}

test('each step refuses what is missing', async ({ app, page }) => {
  const { field, heading, press, fill } = checkoutOn(page)
  await app.open('/checkout')
  await fill({ Email: 'nobody' })
  await press('Next')
  await expectAtOnce(field('Name'), 'Next should mark an empty Name').toHaveAttribute(
    'aria-invalid',
    'true',
  )
  await expectAtOnce(field('Email'), 'Next should mark an Email with no @').toHaveAttribute(
    'aria-invalid',
    'true',
  )
  expect(await usesReactHookForm(field('Name')), 'React Hook Form should run the form').toBe(true)

  await app.open('/checkout/delivery')
  await fill({ Street: '1 Mill Lane', City: 'Lund' })
  await press('Place order')
  await expect(heading, 'Place order should return to a first step that is incomplete').toHaveText(
    'Contact',
  )
})

test('the draft lives in a slice, survives Back and Forward, and goes with the order', async ({
  app,
  page,
}) => {
  const { field, heading, press, fill } = checkoutOn(page)
  const redux = await watchRedux(page)
  await app.open('/checkout')
  await test.step('Put two mugs in the cart', () =>
    redux.replaceSlices({ cart: { items: [{ productId: 9, quantity: 2 }] } }))
  await fill({ Name: 'A. Customer', Email: 'customer@example.com' })
  await press('Next')
  await expect(heading, 'Next should go to the delivery step').toHaveText('Delivery')
  await fill({ Street: '1 Mill Lane' })

  await page.goBack()
  await expect(field('Name'), 'Back should find the first step still filled').toHaveValue(
    'A. Customer',
  )
  await expect
    .poll(() => newSlices(redux), 'A new slice should hold what was typed, submitted or not')
    .toContain('1 Mill Lane')
  await page.goForward()
  await expect(
    field('Street'),
    'Forward should find what was typed and never submitted',
  ).toHaveValue('1 Mill Lane')
  expect(await usesReactHookForm(field('Street')), 'React Hook Form should run this step too').toBe(
    true,
  )
  await press('Place order')
  await expectAtOnce(field('City'), 'Place order should mark an empty City').toHaveAttribute(
    'aria-invalid',
    'true',
  )

  await fill({ City: 'Lund' })
  await redux.takeChanges()
  await press('Place order')
  await expect(app.message, 'The order should be confirmed by name').toContainText(
    'Thank you, A. Customer.',
  )
  await expect(app.header.nth(1), 'The order should empty the cart').toHaveText('0')
  expect(await newSlices(redux), 'The order should clear the draft').not.toMatch(
    /Mill Lane|A\. Customer/,
  )
  const emptying = (await redux.takeChanges()).find(({ slices }) => slices.includes('cart'))
  expect(
    emptying.slices.filter((name) => name !== 'cart'),
    'The action that empties the cart should clear the draft’s slice too',
  ).not.toEqual([])

  await page.getByRole('link', { name: 'Checkout' }).click()
  await expect(field('Name'), 'After the order, the first step should be empty').toHaveValue('')
})
