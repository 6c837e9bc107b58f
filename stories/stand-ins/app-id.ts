/**
 * Prefixes a lesson's storage keys, cookies and tab channel. It is new for each page, so two stories
 * that are open at once share nothing.
 */
export const APP_ID = `story-${crypto.randomUUID().slice(0, 8)}`
