// The proxy adds this script to the top of each page that the site frames. It runs before the app's.
import { interceptFetch } from '../../../contract/probes/fetch'
import { startProbe } from '../../inspector/probe'
import { readFrameName, type PageSettings } from '../protocol'
import { watchAddress } from './address'
import { restoreAutofocus } from './autofocus'
import { connectToSite } from './link'
import { interceptLocalWrites } from './local-writes'
import { followOffline } from './offline'
import { watchPerson } from './person'
import { controlRequests } from './requests'
import { interceptEventSource } from './streams'
import { actAsTab } from './tab'

const script = document.currentScript
const settings: PageSettings = JSON.parse(decodeURIComponent(script?.dataset.settings ?? ''))
// Hydration must find the markup that the app's server sent.
script?.remove()

if (readFrameName(window.name)) {
  const link = connectToSite(settings)
  const person = watchPerson()
  const here = () => location.pathname + location.search

  link.post({ type: 'page', path: here(), exchange: settings.exchange })
  const isOffline = followOffline(link, person)
  interceptEventSource(link, isOffline)
  interceptLocalWrites(link, person, settings.secondBrowser)
  actAsTab(link)

  // In the live view the parent is the bridge, which has this page's origin.
  if (window.parent === window.top) restoreAutofocus(document)
  else window.parent.attachToApp?.(window)

  const probe = startProbe({
    inspecting: link.conditions.inspect,
    send: (data) => link.post({ type: 'probe', data }),
    onMessage: (listener) => link.on('probe', ({ data }) => listener(data)),
  })
  // The probe comes first, so it sees a request as the app does: held, failed or answered.
  interceptFetch(probe.interceptor, controlRequests(link, person, isOffline))
  watchAddress((cause) => {
    person.notePage()
    link.post({ type: 'address', path: here() })
    probe.noteAddress(cause)
  })
}
