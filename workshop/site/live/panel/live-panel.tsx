import { useEffect, useState } from 'react'
import { useStore } from 'zustand'
import { ControlBar, Toggle } from '../../apps/panel/control-bar'
import type { Controls } from '../../apps/panel/create-controls'
import { Frames } from '../../apps/panel/frames'
import { HeldList } from '../../apps/panel/held-list'
import { InspectorSlot } from '../../apps/panel/inspector-slot'
import { Icon } from '../../components/icon'
import type { LiveSettings } from '../settings'
import { createLive } from './create-live'
import type { Pane, Side } from './create-pane'
import { ExperimentList, type Entry } from './experiment-list'
import { Readout } from './readout'

type Props = { panes: Side[]; experiments: Entry[]; hint: string; settings: LiveSettings }

/** Two apps side by side, with one set of controls. */
export function LivePanel({ panes: sides, experiments, hint, settings }: Props) {
  const [{ panes, controls, link, start, play }] = useState(() => createLive(sides, settings))
  const { linked } = useStore(link)
  useEffect(() => start(), [start])

  return (
    <div className="compare-live" data-live>
      <ControlBar controls={controls} label="Switches for both apps">
        <button type="button" className="button" onClick={controls.reload}>
          <Icon name="reload" /> Reload both
        </button>
        <Toggle
          name="linked"
          label="Linked input"
          hint="Repeat in one app what you do in the other"
          on={linked}
          onChange={(on) => link.setState({ linked: on })}
        />
      </ControlBar>
      <div className="compare-side">
        {experiments.length > 0 ? (
          <ExperimentList entries={experiments} play={play} />
        ) : (
          <p className="footnote">{hint}</p>
        )}
        <p className="footnote">
          These are development servers, so pages and scripts weigh more than in production.
          Hot-reload traffic is not counted.
        </p>
      </div>
      {panes.map((pane) => (
        <PaneView key={pane.side.app.key} pane={pane} controls={controls} />
      ))}
    </div>
  )
}

function PaneView({ pane, controls }: { pane: Pane; controls: Controls }) {
  const { side, session } = pane
  const { report } = useStore(pane.store)
  const { scene, pending } = useStore(controls.store)
  const willFail = useStore(session.store, (state) => state.failNextWrite) && pending === 0
  const version = side.minimal ? ', smallest version' : ''

  return (
    <section
      className="pane"
      aria-label={`Lesson ${side.id}${version}`}
      data-pane
      data-busy={report?.busy ? '' : undefined}
    >
      <Frames
        session={session}
        caption={
          <a className="pane-title" href={side.href}>
            <span className="number">{side.id}</span> {side.title + version}
          </a>
        }
      />
      {scene.hold && <HeldList session={session} />}
      <Readout report={report} willFail={willFail} hasViews={!side.minimal} brief={scene.inspect} />
      {scene.inspect && <InspectorSlot session={session} scripts={scene.scripts} />}
    </section>
  )
}
