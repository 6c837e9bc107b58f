import type { Lesson } from '../../catalogue/lessons'
import { lessonApp } from '../apps/lesson-app'
import { AppFrame, openApps } from '../apps/app-frame'
import { Icon } from '../components/icon'
import { lessonHref } from '../content/links'
import type { Context } from '../context'
import { DEFAULT_SETTINGS, SLOW_DELAY } from './settings'
import type { Comparison } from '../compare/address'
import { ExperimentList } from './experiment-list'

export function liveView(context: Context, comparison: Comparison) {
  const { a, b } = comparison
  if (a.folder === b.folder) {
    return <p className="empty">Choose two different lessons to run them side by side.</p>
  }

  openApps(context, [lessonApp(context, a), lessonApp(context, b)])
  const { linked, scripts, slow } = { ...DEFAULT_SETTINGS, ...comparison.live }

  return (
    <div className="compare-live" data-live>
      <div className="live-controls" role="group" aria-label="Switches for both apps">
        <button type="button" className="button" data-command="reload">
          <Icon name="reload" /> Reload both
        </button>
        <Switch
          name="linked"
          on={linked}
          label="Linked input"
          hint="Repeat in one app what you do in the other"
        />
        <Switch
          name="noScripts"
          on={!scripts}
          label="JavaScript off"
          hint="Reload both apps with scripts forbidden"
        />
        <Switch
          name="slow"
          on={slow}
          label="Slow network"
          hint={`Hold every request for ${SLOW_DELAY} ms`}
        />
        <Switch
          name="fail"
          on={false}
          label="Fail the next write"
          hint="To the server, local storage or a cookie"
        />
        <button
          type="button"
          className="button quiet"
          data-command="forget"
          title="Clear both apps' cookies and storage, as in a new browser"
        >
          Start over
        </button>
      </div>
      <div className="compare-side">
        <ExperimentList lessons={context.lessons} comparison={comparison} />
        <p className="footnote">
          These are development servers, so pages and scripts weigh more than in production.
          Hot-reload traffic is not counted.
        </p>
      </div>
      <Pane context={context} lesson={a} />
      <Pane context={context} lesson={b} />
    </div>
  )
}

type SwitchProps = { name: string; on: boolean; label: string; hint: string }

function Switch({ name, on, label, hint }: SwitchProps) {
  return (
    <label className="switch" title={hint}>
      <input type="checkbox" role="switch" name={name} defaultChecked={on} autoComplete="off" />
      {label}
    </label>
  )
}

function Pane({ context, lesson }: { context: Context; lesson: Lesson }) {
  return (
    <section
      className="pane"
      aria-label={`Lesson ${lesson.id}`}
      data-pane
      data-stores={lesson.capabilities.survivesReload ? '' : undefined}
    >
      <AppFrame
        app={lessonApp(context, lesson)}
        caption={
          <a className="pane-title" href={lessonHref(lesson)}>
            <span className="number">{lesson.id}</span> {lesson.title}
          </a>
        }
      />
      <div className="readout" tabIndex={0}>
        <p className="readout-action">
          <b data-readout="action">Waiting for the app</b>
          <span data-readout="trail" />
        </p>
        <p className="readout-note" role="status" data-readout="note" />
        <dl>
          <div>
            <dt data-readout="views-label">views rendered</dt>
            <dd data-readout="views">–</dd>
          </div>
          <div>
            <dt data-readout="requests-label">requests</dt>
            <dd data-readout="requests">–</dd>
          </div>
          <div>
            <dt>transferred</dt>
            <dd data-readout="bytes">–</dd>
          </div>
        </dl>
        <ul className="readout-requests" aria-label="Requests" data-readout="request-list" />
        <ul aria-label="Views" data-readout="view-list" />
      </div>
    </section>
  )
}
