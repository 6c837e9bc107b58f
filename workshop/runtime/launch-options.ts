const UNUSED_FEATURES = [
  // Chromium preloads the address bar's pop-ups for every window, even a headless one. That takes
  // longer than most tests do.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  // A spare renderer is started for each new context, and most tests never use it.
  'SpareRendererForSitePerProcess',
  // Our --disable-features replaces Playwright's, so these repeat the entries that our tests need.
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
]

/** How Playwright starts the browser, for the tests and the benchmark. */
export const launchOptions = (executablePath = process.env.CHROME_PATH) => ({
  executablePath,
  args: [`--disable-features=${UNUSED_FEATURES.join(',')}`],
})
