import { useState } from 'react'
import { Icon } from '../../components/icon'
import type { Script } from './create-live'

type Open = Script & { steps: string; outcomes: { id: string; text: string }[] }

export type Entry = { question: string; href: string; pair: string; open?: Open }

type Play = (script: Script) => Promise<void>

export function ExperimentList({ entries, play }: { entries: Entry[]; play: Play }) {
  return (
    <nav className="experiments" aria-labelledby="experiments">
      <h2 id="experiments">See for yourself</h2>
      {!entries.some(({ open }) => open) && (
        <p className="footnote">
          These two can do the same things. Tick a todo or fill the cart, and compare the views that
          render.
        </p>
      )}
      <ul>
        {entries.map(({ question, href, pair, open }) => (
          <li key={question}>
            <a href={href} aria-current={open ? true : undefined}>
              {question} <small>{pair}</small>
            </a>
            {open && <Steps experiment={open} play={play} />}
          </li>
        ))}
      </ul>
    </nav>
  )
}

function Steps({ experiment, play }: { experiment: Open; play: Play }) {
  const { steps, outcomes, live, script } = experiment
  const [playing, setPlaying] = useState(false)

  async function show() {
    if (playing) return
    setPlaying(true)
    await play(experiment).finally(() => setPlaying(false))
  }

  return (
    <div className="experiment">
      <p>{steps}</p>
      {outcomes.map(({ id, text }) => (
        <p key={id}>
          <b>{id}</b> {text}
        </p>
      ))}
      {(script.length > 0 || Object.keys(live).length > 0) && (
        <button
          type="button"
          className="button primary"
          aria-disabled={playing || undefined}
          onClick={show}
        >
          <Icon name="play" /> Show me
        </button>
      )}
    </div>
  )
}
