import {
  BRIDGE_PATH,
  type BridgeMessage,
  type Command,
  type Hurry,
  type Input,
  type Report,
} from '../protocol'
import { showAddress, watchApp } from '../../apps/browser/app-frame'
import { one, originAt } from '../../browser/dom'
import { showReport } from './readout'

export type Pane = {
  stores: boolean
  report?: Report
  /** Resolves when the bridge has carried the command out. Commands keep their order. */
  send(command: Command): Promise<void>
}

type Listeners = {
  /** The commands that bring a new bridge up to date. */
  setUp(): Command[]
  onInput(input: Input, from: Pane): void
  onWriteFailed(): void
  onPath(path: string): void
}

export function createPane(element: HTMLElement, listeners: Listeners): Pane {
  const frame = one('[data-app]', element)
  const iframe = one<HTMLIFrameElement>('iframe', frame)
  let origin = ''
  let connected = false
  let onConnected = () => {}
  let onDone = () => {}
  let onFirstPage = () => {}
  let queue = new Promise<void>((resolve) => (onFirstPage = resolve))

  function post(command: Command): Promise<void> {
    return new Promise((resolve) => {
      if (!connected) return resolve()
      onDone = resolve
      iframe.contentWindow?.postMessage(command, origin)
    })
  }

  const pane: Pane = {
    stores: 'stores' in element.dataset,
    send(command) {
      if (connected && (command.type === 'reload' || command.type === 'forget')) {
        iframe.contentWindow?.postMessage({ type: 'hurry' } satisfies Hurry, origin)
      }
      return (queue = queue.then(() => post(command)))
    },
  }

  function receive(report: Report) {
    const before = pane.report
    pane.report = report
    showReport(element, report)
    showAddress(frame, origin + report.path, report.path)
    if (report.path !== before?.path) listeners.onPath(report.path)
    if (report.writeFailed && !before?.writeFailed) listeners.onWriteFailed()
  }

  window.addEventListener('message', (event: MessageEvent<BridgeMessage>) => {
    if (event.source !== iframe.contentWindow || event.origin !== origin) return
    const message = event.data
    if (message.type === 'connected') onConnected()
    if (message.type === 'done') onDone()
    if (message.type === 'input') listeners.onInput(message.input, pane)
    if (message.type === 'report') receive(message.report)
  })

  async function connect() {
    const response = await fetch(`/api/live/${frame.dataset.app}`, { method: 'POST' })
    const { port }: { port: number } = await response.json()
    origin = originAt(port)
    await new Promise<void>((resolve) => {
      onConnected = resolve
      iframe.src = origin + BRIDGE_PATH
    })
    connected = true
    for (const command of listeners.setUp()) await post(command)
    onFirstPage()
  }

  // The bridge is unloaded when the app's server stops, so resolve any command still waiting.
  function disconnect() {
    connected = false
    onDone()
  }

  watchApp(frame, connect, disconnect)
  return pane
}
