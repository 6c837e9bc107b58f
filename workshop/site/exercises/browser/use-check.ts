import { useEffect, useEffectEvent, useRef, useState } from 'react'
import { type CheckState, isRunning } from '../../../exercises/results'

const UNREACHABLE: CheckState = {
  status: 'failed',
  tests: [],
  failure: {
    expected: 'The workbook should answer',
    happened: 'It does not. Is npm start still running?',
  },
}

/** Null if the exercise was never checked, and undefined if the site does not answer. */
function ask(id: string, method: 'GET' | 'POST'): Promise<CheckState | null | undefined> {
  return fetch(`/api/checks/${id}`, { method })
    .then((response) => (response.ok ? response.json() : undefined))
    .catch(() => undefined)
}

/** An exercise's latest check, whether this page or a terminal ran it, and a way to start one. */
export function useCheck(id: string) {
  const [state, setState] = useState<CheckState | null>(null)
  const requests = useRef({ latest: 0, waiting: 0 })
  const running = isRunning(state)

  async function update(method: 'GET' | 'POST') {
    const request = ++requests.current.latest
    requests.current.waiting++
    const next = await ask(id, method)
    requests.current.waiting--
    if (request !== requests.current.latest) return
    if (next !== undefined) setState(next)
    else if (method === 'POST' || running) setState(UNREACHABLE)
  }

  const poll = useEffectEvent(() => {
    if (!document.hidden && requests.current.waiting === 0) void update('GET')
  })
  useEffect(() => {
    const timer = setInterval(poll, running ? 250 : 1000)
    return () => clearInterval(timer)
  }, [running])

  return { state, start: () => update('POST') }
}
