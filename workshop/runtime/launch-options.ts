const UNUSED_FEATURES = [
  // Chromium prepares its address bar's pop-ups for every window, even one that nobody sees. That
  // costs more than most of the tests that open one.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
  // This list replaces Playwright's own, so it repeats what a test on loopback needs of that one.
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
