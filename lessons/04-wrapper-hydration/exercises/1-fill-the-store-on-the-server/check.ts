import { expect, serverHtml, test } from '../../../../workshop/exercises/checker/check'
import { watchRedux } from '../../../../workshop/contract/probes/redux'

test('the server’s store is rendered, and the browser’s takes it over', async ({ app, page }) => {
  const html = await serverHtml(page, '/cart')
  expect(
    html.split('data-testid="product"').length - 1,
    'The server’s HTML for /cart should show twelve products',
  ).toBe(12)

  const redux = await watchRedux(page)
  await app.open('/cart')
  const changes = await redux.takeChanges()
  expect(
    changes.filter(({ slices }) => slices.includes('catalogue')).map(({ type }) => type),
    'HYDRATE should fill the catalogue’s slice in the browser',
  ).toContain('__NEXT_REDUX_WRAPPER_HYDRATE__')

  await test.step('Dispatch the HYDRATE of a page that loaded no catalogue', () =>
    redux.dispatch({
      type: '__NEXT_REDUX_WRAPPER_HYDRATE__',
      payload: { catalogue: { status: 'loading', products: [] } },
    }))
  expect(
    (await redux.state()).catalogue.products.length,
    'A HYDRATE from a page that loaded no catalogue should leave the twelve products',
  ).toBe(12)
})
