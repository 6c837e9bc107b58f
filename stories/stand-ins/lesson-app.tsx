import {
  AppRouterContext,
  type AppRouterInstance,
} from 'next/dist/shared/lib/app-router-context.shared-runtime'
import { PathnameContext } from 'next/dist/shared/lib/hooks-client-context.shared-runtime'
import { useEffect, useState, type MouseEvent } from 'react'
import { onMockCall } from 'storybook/test'
import { clearMessage } from '@shared/ui/messages'
import { leavePage } from '../support/browser-storage'
import { createNavigator, type Shown } from './navigator'
import type { LessonFiles } from './routes'

/** A lesson's whole app, opened at `path`, with working links and a button that reloads it. */
export function LessonApp({ files, path }: { files: LessonFiles; path: string }) {
  const [{ pathname, page }, show] = useState<Shown>({ pathname: path, page: null })
  const [router] = useState(() => createNavigator(files, show))

  useEffect(() => {
    router.push(path)
    return router.stop
  }, [router, path])

  // Storybook mocks these two. Here they get the effect that they have in Next.js.
  useEffect(
    () =>
      onMockCall((mock, [href]) => {
        if (mock.getMockName() === 'next/cache::refresh') router.refresh()
        if (mock.getMockName() === 'next/navigation::redirect') router.push(String(href))
      }),
    [router],
  )

  // Unmounting the app drops all that it held in memory.
  function reload() {
    leavePage()
    clearMessage()
    show({ pathname, page: null })
    router.refresh()
  }

  function followLink({ target }: MouseEvent) {
    const href = target instanceof Element ? target.closest('a')?.getAttribute('href') : undefined
    if (href === '') reload()
    else if (href?.startsWith('/')) router.push(href)
  }

  return (
    <div onClick={followLink}>
      <div className="address-bar">
        <button onClick={reload}>Reload</button>
        <code>{pathname}</code>
      </div>
      <AppRouterContext value={router as unknown as AppRouterInstance}>
        <PathnameContext value={pathname}>{page}</PathnameContext>
      </AppRouterContext>
    </div>
  )
}
