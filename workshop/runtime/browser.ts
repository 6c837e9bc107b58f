import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, statSync } from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { withLock } from '../bootstrap/lock.cjs'
import { UserError } from '../system/errors'
import { runToolQuietly } from '../system/run-tool'
import { readSettings } from '../system/settings'

const DEBIAN_PACKAGES = ['chromium', 'chromium-headless-shell', 'fonts-liberation']

const isFile = (file: string) => existsSync(file) && statSync(file).isFile()

function onPath(name: string): string[] {
  return (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, name))
}

function usualPlaces(): string[] {
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Microsoft Edge', 'Chromium'].flatMap((name) =>
      ['/', os.homedir()].map((base) =>
        path.join(base, `Applications/${name}.app/Contents/MacOS/${name}`),
      ),
    )
  }
  if (process.platform === 'win32') {
    const bases = ['ProgramFiles', 'ProgramFiles(x86)', 'LOCALAPPDATA'].flatMap(
      (name) => process.env[name] ?? [],
    )
    return [
      'Google/Chrome/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
      'Chromium/Application/chrome.exe',
    ].flatMap((file) => bases.map((base) => path.join(base, file)))
  }
  return [
    'google-chrome',
    'google-chrome-stable',
    'chromium',
    'chromium-browser',
    'microsoft-edge',
  ].flatMap(onPath)
}

// Ubuntu's `chromium-browser` may be only a script that asks for a snap to be installed.
const starts = (file: string) =>
  process.platform !== 'linux' || spawnSync(file, ['--version']).status === 0

async function installedBrowser(windowed: boolean): Promise<string | undefined> {
  // Chromium without its window's interface. A test costs it a third less processor time.
  const shells = windowed ? [] : onPath('chromium-headless-shell')
  const found = [...shells, ...usualPlaces()].find((file) => isFile(file) && starts(file))
  if (found) return found
  const { chromium } = await import('@playwright/test')
  return [chromium.executablePath()].find((file) => isFile(file) && starts(file))
}

async function download() {
  console.error('No Chrome, Edge or Chromium was found. Downloading Chromium…')
  await runToolQuietly('playwright', ['install', 'chromium', '--no-shell'])
}

function isDebian(): boolean {
  return (
    existsSync('/etc/os-release') && /^ID="?debian/m.test(readFileSync('/etc/os-release', 'utf8'))
  )
}

function installWithApt() {
  if (process.getuid?.() !== 0 || !isDebian()) return
  console.error('The download gave no browser that runs. Installing Chromium with apt…')
  for (const args of [
    ['update'],
    ['install', '-y', '--no-install-recommends', ...DEBIAN_PACKAGES],
  ]) {
    spawnSync('apt-get', ['-qq', ...args], {
      stdio: ['ignore', 'ignore', 'inherit'],
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    })
  }
}

/**
 * Returns `CHROME_PATH` or an installed browser. If there is neither, installs Chromium.
 * `windowed` asks for a whole browser, which can open a window.
 */
export async function findBrowser({ windowed = false } = {}): Promise<string> {
  const { chromePath } = readSettings()
  if (chromePath) {
    const found = [path.resolve(chromePath), ...onPath(chromePath)].find(isFile)
    if (found) return found
    throw new UserError(
      `CHROME_PATH is "${chromePath}", which is not a file. Set it to the program of Chrome, Edge or Chromium, or unset it.`,
    )
  }

  return withLock('browser', async () => {
    for (const install of [() => {}, download, installWithApt]) {
      await install()
      const found = await installedBrowser(windowed)
      if (found) return found
    }
    const command = isDebian()
      ? 'sudo apt-get install chromium chromium-headless-shell'
      : 'npx playwright install --with-deps chromium'
    throw new UserError(
      `This needs Chrome, Edge or Chromium. Set CHROME_PATH to one, or install one with:\n  ${command}`,
    )
  })
}
