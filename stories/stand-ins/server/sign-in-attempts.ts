// A story has no password worth guessing, so attempts are not slowed.

export async function countAttempt() {}

export async function forgetAttempts() {}
