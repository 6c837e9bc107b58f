import {
  BRIDGE_PATH,
  type BridgeMessage,
  type Command,
  type Conditions,
  type Exchange,
  type Hurry,
  type Input,
} from '../protocol'
import { pause } from '../../browser/dom'
import { findControl } from './controls'
import { describeInput, repeatInput, watchInputs } from './inputs'
import { openLedger } from './ledger'
import { interceptLocalWrites } from './local-writes'
import { watchRenders } from '../../../contract/probes/renders'
import { createFrame } from './frame'

/** How long to wait for a control to appear in an idle app, and for a busy app to finish. */
const TIMEOUT = { idle: 2000, busy: 30_000 }
const TICK = 50

const { site = '', views = '' } = document.documentElement.dataset
const viewNames = new Set(views.split(' '))
const conditions: Conditions = { scripts: true, slow: false, failNextWrite: false }
const inFlight = new Set<number>()
let ledger = openLedger('', false)
let lastReport = ''
/** Until this time `waitFor` returns at once, so that inputs do not queue behind a missing control. */
let hurryUntil = 0

const post = (message: BridgeMessage) => window.parent.postMessage(message, site)
const ask = (route: string) => fetch(BRIDGE_PATH + route, { method: 'POST' })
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
  interceptLocalWrites(app, (place) => {
    // Loading a page can write too, but the switch is about a change that a person makes.
    if (!conditions.failNextWrite || !ledger.byInput) return false
    noteFailure(place)
    void ask('conditions?failNextWrite=false')
    return true
  })
})

function begin(action: string, byInput = false) {
  ledger = openLedger(action, byInput)
  const page = frame.page()
  if (page) ledger.readNumbers(page)
}

function beginInput(input: Input) {
  // Leaving a field counts as part of the typing in it, not as a new action.
  if (input.type === 'leave') ledger.reopen()
  else begin(describeInput(input), true)
}

function noteFailure(place: string) {
  conditions.failNextWrite = false
  Object.assign(ledger, { writeFailed: true, note: `Its write to ${place} failed, as you asked.` })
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

async function repeat(input: Input) {
  const find = () => {
    const page = frame.page()
    // Without scripts every change is a page load, which a second change would cut short.
    const ready = page && frame.isReady() && (frame.hasScripts() || inFlight.size === 0)
    return ready ? findControl(page, input.control) : undefined
  }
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

async function carryOut(command: Command): Promise<unknown> {
  if (command.type !== 'repeat' && command.type !== 'set') hurryUntil = 0

  switch (command.type) {
    case 'set':
      Object.assign(conditions, command.conditions)
      return ask(
        `conditions?${Object.entries(command.conditions)
          .map((entry) => entry.join('='))
          .join('&')}`,
      )
    case 'repeat':
      return repeat(command.input)
    case 'settle':
      return waitFor(() => !isBusy())
    case 'reload':
      begin('Reloaded')
      return frame.reload(conditions.scripts)
    case 'visit':
      frame.close()
      begin(`Opened ${command.path}`)
      frame.open(command.path, conditions.scripts)
      return waitFor(frame.hasPage)
    case 'forget': {
      const path = frame.path()
      // Close the app first, or it could save its state again after the storage is cleared.
      frame.close()
      localStorage.clear()
      await ask('forget')
      begin('Started over')
      return frame.open(path, conditions.scripts)
    }
  }
}

function report() {
  const busy = isBusy()
  ledger.tick(busy)
  const { note, writeFailed } = ledger
  const { failNextWrite } = conditions
  const next = { ...ledger.summary(), path: frame.path(), busy, note, writeFailed, failNextWrite }

  if (next.action === '' || JSON.stringify(next) === lastReport) return
  lastReport = JSON.stringify(next)
  post({ type: 'report', report: next })
}

window.addEventListener('message', ({ source, origin, data }: MessageEvent<Command | Hurry>) => {
  if (source !== window.parent || origin !== site) return
  if (data.type === 'hurry') return void (hurryUntil = performance.now() + TIMEOUT.idle)

  void carryOut(data).finally(() => {
    report()
    post({ type: 'done' })
  })
})

const exchanges = new EventSource(`${BRIDGE_PATH}exchanges`)
exchanges.addEventListener('open', () => post({ type: 'connected' }), { once: true })
exchanges.addEventListener('message', ({ data }) => {
  const exchange: Exchange = JSON.parse(data)
  if (exchange.done) inFlight.delete(exchange.id)
  else inFlight.add(exchange.id)
  ledger.addExchange(exchange)
  if (exchange.failedOnPurpose) noteFailure('the server')
})
setInterval(report, TICK)
