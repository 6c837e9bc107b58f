/** How a program ended: its exit code, or the name of the signal that ended it. */
export type Exit = number | string

// Windows' codes for a DLL that is missing, lacks a function, or is for another processor.
const DLL_ERRORS = [0xc0000135, 0xc0000139, 0xc000007b]

export function describeExit(program: string, exit: Exit): string {
  if (typeof exit === 'string') return `${program} was ended by ${exit}.`

  const code = exit >>> 0
  // Windows' own codes are documented in hexadecimal.
  const shown = code > 0xffff ? `0x${code.toString(16).toUpperCase()}` : code
  const ended = `${program} ended with exit code ${shown}.`
  if (!DLL_ERRORS.includes(code)) return ended
  return `${ended} Windows could not load a DLL that it needs. Install the Microsoft Visual C++ Redistributable (x64) from https://aka.ms/vs/17/release/vc_redist.x64.exe, and run this again.`
}
