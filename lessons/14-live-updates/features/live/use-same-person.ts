import { useEffect, useEffectEvent } from 'react'
import { APP_ID } from '@shared/app-id'
import { clearMessage } from '@shared/ui/messages'

// Not state: the layout mounts everything anew when the viewer changes.
let lastViewer: string | undefined

/** Tabs share their cookies, so when one signs in or out, the others show the new person too. */
export function useSamePerson(viewer: string, refresh: () => void) {
  const follow = useEffectEvent(() => {
    clearMessage()
    refresh()
  })

  useEffect(() => {
    const tabs = new BroadcastChannel(`${APP_ID}:viewer`)
    if (viewer !== (lastViewer ?? viewer)) tabs.postMessage(viewer)
    lastViewer = viewer

    tabs.onmessage = ({ data }: MessageEvent<string>) => data === viewer || follow()
    return () => tabs.close()
  }, [viewer])
}
