import { expect, test } from '../../workshop/contract/fixtures'
import { FAILED_REQUEST } from '../../workshop/contract/network'
import { lacks, slow, tags, whereDiffers } from '../../workshop/contract/tags'

// The lessons that keep state in memory state this limit. If the test fails, rewrite their text.
test(
  'a Details link followed offline leaves the app for the browser’s error page',
  tags(slow, lacks('survivesReload'), whereDiffers('next.config.ts')),
  async ({ app, page, context, browserConsole }) => {
    browserConsole.allow(FAILED_REQUEST, /Failed to fetch/)
    await app.open('/todos')
    await app.todos.add('Plan')
    await context.setOffline(true)
    await page.getByRole('link', { name: 'Details of Plan' }).click()
    await expect.poll(() => page.url()).toContain('chrome-error:')
  },
)
