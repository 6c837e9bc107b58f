import { appOn, FILLED, fillEverything, keepsTodos } from '../../workshop/contract/app'
import { expect, test } from '../../workshop/contract/fixtures'
import { whereDiffers } from '../../workshop/contract/tags'

test(
  'the app works on a plain-http host that is not localhost',
  whereDiffers('store', 'server'),
  async ({ playwright, launchOptions, server, lesson, browserConsole }) => {
    const ownHost = ['--host-resolver-rules=MAP workbook.test 127.0.0.1', '--no-proxy-server']
    const browser = await playwright.chromium.launch({
      ...launchOptions,
      args: [...launchOptions.args, ...ownHost],
    })
    const context = await browser.newContext({
      baseURL: `http://workbook.test:${new URL(server.url).port}`,
    })
    browserConsole.watch(context)
    const app = appOn(await context.newPage())

    await fillEverything(app)
    expect(await app.page.evaluate(() => isSecureContext)).toBe(false)
    if (keepsTodos(lesson)) await app.reload()
    await expect(app.header).toHaveText(FILLED)
    await browser.close()
  },
)
