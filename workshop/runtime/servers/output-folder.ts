/**
 * Where the commands keep an app's builds and dev output, relative to the app. A plain `next build`
 * empties `.next` but keeps `cache`, so it can run while one of our servers does.
 */
export const OUTPUT_FOLDER = '.next/cache/workbook'
