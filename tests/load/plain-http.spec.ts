import { FILLED, fillEverything, keepsTodos } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { whereDiffers } from '../../workshop/contract/tags'

test(
  'the app works on a plain-http host that is not localhost',
  whereDiffers('store', 'server'),
  async ({ newVisitor, server, lesson }) => {
    const app = await newVisitor({ baseURL: `http://workbook.test:${server.port}` })
    await fillEverything(app)
    expect(await app.page.evaluate(() => isSecureContext)).toBe(false)
    if (keepsTodos(lesson)) await app.reload()
    await expect(app.header).toHaveText(FILLED)
  },
)
