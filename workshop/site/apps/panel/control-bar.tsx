import type { ReactNode } from 'react'
import { useStore } from 'zustand'
import { SLOW_DATABASE_DELAY, SLOW_DELAY } from '../scene'
import type { Controls } from './create-controls'

/** `children` come before the switches. */
type Props = { controls: Controls; label: string; children?: ReactNode }

export function ControlBar({ controls, label, children }: Props) {
  const { scene, failNextWrite, pending } = useStore(controls.store)
  const { change } = controls

  return (
    <div className="control-bar" role="group" aria-label={label} aria-busy={pending > 0}>
      {children}
      <Toggle
        name="inspect"
        label="Inspect"
        hint="See where the state lives, and what changes it"
        on={scene.inspect}
        onChange={(inspect) => change({ inspect })}
      />
      <Toggle
        name="secondTab"
        label="Second tab"
        hint="The app again, with the same cookies and storage"
        on={scene.second === 'tab'}
        onChange={(on) => change({ second: on ? 'tab' : undefined })}
      />
      <Toggle
        name="secondDevice"
        label="Second device"
        hint="The app again, for the same visitor, with storage of its own"
        on={scene.second === 'device'}
        onChange={(on) => change({ second: on ? 'device' : undefined })}
      />
      <Toggle
        name="secondBrowser"
        label="Second browser"
        hint="The app again, with cookies and storage of its own"
        on={scene.second === 'browser'}
        onChange={(on) => change({ second: on ? 'browser' : undefined })}
      />
      <Toggle
        name="hold"
        label="Hold requests"
        hint="Decide what happens to each request, and when"
        on={scene.hold}
        onChange={(hold) => change({ hold })}
      />
      <Toggle
        name="offline"
        label="Offline"
        hint="Cut the app off from its server"
        on={scene.offline}
        onChange={(offline) => change({ offline })}
      />
      <Toggle
        name="slow"
        label="Slow network"
        hint={`Delay every request by ${SLOW_DELAY} ms`}
        on={scene.slow}
        onChange={(slow) => change({ slow })}
      />
      <Toggle
        name="slowDatabase"
        label="Slow database"
        hint={`Delay every query by ${SLOW_DATABASE_DELAY} ms`}
        on={scene.slowDatabase}
        onChange={(slowDatabase) => change({ slowDatabase })}
      />
      <Toggle
        name="noScripts"
        label="JavaScript off"
        hint="Reload with scripts forbidden"
        on={!scene.scripts}
        onChange={(off) => change({ scripts: !off })}
      />
      <Toggle
        name="fail"
        label="Fail the next write"
        hint="To the server, local storage or a cookie"
        on={failNextWrite}
        onChange={controls.setFailNextWrite}
      />
      <button
        type="button"
        className="toggle start-over"
        title="Delete the app's cookies, storage and service worker, as in a new browser"
        onClick={controls.startOver}
      >
        Start over
      </button>
    </div>
  )
}

type ToggleProps = {
  name: string
  label: string
  hint: string
  on: boolean
  onChange(on: boolean): unknown
}

export function Toggle({ name, label, hint, on, onChange }: ToggleProps) {
  return (
    <label className="toggle" title={hint}>
      <input
        type="checkbox"
        role="switch"
        name={name}
        checked={on}
        onChange={({ target }) => onChange(target.checked)}
        autoComplete="off"
      />
      {label}
    </label>
  )
}
