import { holdWrites } from '../../../../workshop/contract/network'
import {
  expect,
  expectAtOnce,
  serverHtml,
  test,
} from '../../../../workshop/exercises/checker/check'

test('a click shows at once, is stored by a Server Action, and is read by the page', async ({
  app,
  page,
}) => {
  await app.open('/counter')
  const writes = []
  page.on('request', (request) => {
    if (request.method() !== 'GET')
      writes.push('next-action' in request.headers() ? 'a Server Action' : request.url())
  })
  const release = await holdWrites(page)

  await app.counter.press('Add')
  await expectAtOnce(
    app.counter.count,
    'Add should show at once, before the server answers',
  ).toHaveText('1')
  release()
  await expect(app.header.first(), 'The response should bring the header’s count').toHaveText('1')
  await app.saved()
  expect(writes, 'The click should call one Server Action').toEqual(['a Server Action'])

  const count = /data-testid="count"[^>]*>([^<]*)/.exec(await serverHtml(page, '/counter'))?.[1]
  expect(count, 'The stored count should be in the server’s HTML').toBe('1')
})
