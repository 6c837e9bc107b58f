// A story does not slow attempts, so it has no need to know a browser.

export const attemptKey = async (email: string) => email

export async function rememberDevice() {}
