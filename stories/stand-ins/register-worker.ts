/** A service worker would outlive the story, and answer for all of Storybook. */
export async function registerWorker() {}
