export * from '@storybook/nextjs-vite/cache.mock'

/** Storybook's mock lacks this. Nothing is prerendered in a story, so it has nothing to wait for. */
export async function io() {}
