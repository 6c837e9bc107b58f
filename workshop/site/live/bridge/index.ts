import type { BridgeMessage, Command, Input, Notice } from '../protocol'
import { pause } from '../../dom/helpers'
import { findControl } from './controls'
import { describeInput, repeatInput, watchInputs } from './inputs'
import { openLedger } from './ledger'
import { watchRenders } from '../../../contract/probes/renders'
import { createFrame } from './frame'

/** How long to wait for a control to appear in an idle app, and for a busy app to finish. */
const TIMEOUT = { idle: 2000, busy: 30_000 }
const TICK = 50

const { site = '', views = '' } = document.documentElement.dataset
const viewNames = new Set(views.split(' '))
const inFlight = new Set<number>()
let ledger = openLedger('')
let lastReport = ''
/** Until this time `waitFor` returns at once, so that inputs do not queue behind a missing control. */
let hurryUntil = 0

const post = (message: BridgeMessage) => window.parent.postMessage(message, site)
const isBusy = () => inFlight.size > 0 || !frame.isReady() || frame.isSaving()

const frame = createFrame((app, scripts) => {
  const readNumbers = () => ledger.readNumbers(app.document)
  new MutationObserver(readNumbers).observe(app.document, {
    subtree: true,
    childList: true,
    characterData: true,
  })
  readNumbers()
  ledger.reopen()

  watchInputs(app.document, (input) => {
    beginInput(input)
    post({ type: 'input', input })
  })
  if (!scripts) return

  watchRenders(app, (names) => ledger.addViews(names.filter((name) => viewNames.has(name))))
})

function begin(action: string) {
  ledger = openLedger(action)
  const page = frame.page()
  if (page) ledger.readNumbers(page)
}

function beginInput(input: Input) {
  // Leaving a field counts as part of the typing in it, not as a new action.
  if (input.type === 'leave') ledger.reopen()
  else begin(describeInput(input))
}

async function waitFor(condition: () => unknown): Promise<void> {
  const start = performance.now()
  let lastBusy = start
  while (!condition() && performance.now() > hurryUntil) {
    const now = performance.now()
    if (isBusy()) lastBusy = now
    if (now - lastBusy > TIMEOUT.idle || now - start > TIMEOUT.busy) return
    await pause(TICK)
  }
}

async function repeat(input: Input, ifShown = false) {
  const find = () => {
    const page = frame.page()
    // Without scripts every change is a page load, which a second change would cut short.
    const ready = page && frame.isReady() && (frame.hasScripts() || inFlight.size === 0)
    return ready ? findControl(page, input.control) : undefined
  }
  if (ifShown && !find()) return
  // A field often loses the focus because Enter removed it, so there is nothing to wait for.
  if (input.type !== 'leave') await waitFor(find)

  const element = find()
  beginInput(input)
  if (element) repeatInput(input, element)
  else if (input.type !== 'leave') {
    ledger.note = 'Not repeated: this app shows no such control.'
    hurryUntil = performance.now() + TIMEOUT.idle
  }
}

async function carryOut(command: Command): Promise<void> {
  if (command.type === 'repeat') return repeat(command.input, command.ifShown)
  hurryUntil = 0
  if (command.type === 'settle') return waitFor(() => !isBusy())

  const { path, scripts, reason } = command
  if (reason === 'reloaded') {
    begin('Reloaded')
    return frame.reload(scripts)
  }
  frame.open(path, scripts)
  begin(reason === 'started-over' ? 'Started over' : `Opened ${path}`)
  return waitFor(frame.hasPage)
}

function report() {
  const busy = isBusy()
  ledger.tick(busy)
  const next = { ...ledger.summary(), path: frame.path(), busy, note: ledger.note }

  if (next.action === '' || JSON.stringify(next) === lastReport) return
  lastReport = JSON.stringify(next)
  post({ type: 'report', report: next })
}

window.addEventListener('message', ({ source, origin, data }: MessageEvent<Command | Notice>) => {
  if (source !== window.parent || origin !== site) return

  switch (data.type) {
    case 'hurry':
      return void (hurryUntil = performance.now() + TIMEOUT.idle)
    case 'resume':
      return ledger.reopen()
    case 'note':
      return void (ledger.note = data.note)
    case 'exchange':
      if (data.exchange.done) inFlight.delete(data.exchange.id)
      else inFlight.add(data.exchange.id)
      return ledger.addExchange(data.exchange)
    default:
      void carryOut(data).finally(() => {
        report()
        post({ type: 'done' })
      })
  }
})

setInterval(report, TICK)
post({ type: 'connected' })
