import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, type LaunchOptions } from 'playwright-core';

const MODULES = join(import.meta.dirname, '..', '..', 'node_modules');
const PROGRAMS = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
/** WebGL without a graphics card, and the same pixels on every machine. */
const SOFTWARE_GRAPHICS = ['--use-gl=angle', '--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

function installedBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = PROGRAMS.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...USUAL_PLACES].find((path) => existsSync(path));
}

/**
 * The Chromium inside @sparticuz/chromium, with the libraries that a bare system lacks. The package's own
 * unpacking is not safe for two tests at once, and its flags turn off the web security that we test under.
 */
function packagedBrowser(): LaunchOptions {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'The browser tests need Chrome or Chromium. Install one, or set STILLMESH_BROWSER to its path.',
    );
  }
  const source = join(MODULES, '@sparticuz', 'chromium');
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const folder = join(MODULES, '.cache', `chromium-${version}`);
  if (!existsSync(folder)) {
    mkdirSync(join(MODULES, '.cache'), { recursive: true });
    const draft = mkdtempSync(`${folder}-`);
    const unpack = (name: string) => brotliDecompressSync(readFileSync(join(source, 'bin', `${name}.br`)));
    writeFileSync(join(draft, 'chromium'), unpack('chromium'), { mode: 0o755 });
    for (const archive of ['swiftshader.tar', 'al2023.tar', 'fonts.tar']) {
      execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', draft], { input: unpack(archive) });
    }
    const fonts = `<dir prefix="relative">fonts</dir><cachedir>${join(folder, 'font-cache')}</cachedir>`;
    writeFileSync(join(draft, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
    try {
      renameSync(draft, folder);
    } catch {
      // Another test was faster.
      rmSync(draft, { recursive: true });
    }
  }
  return {
    executablePath: join(folder, 'chromium'),
    // Without a locale this build reports the language en-US@posix, which Intl refuses.
    env: {
      ...process.env,
      LC_ALL: 'en_US.UTF-8',
      LD_LIBRARY_PATH: join(folder, 'lib'),
      FONTCONFIG_PATH: folder,
    },
  };
}

/** A headless browser with WebGL2. STILLMESH_BROWSER names another one: a path, or `packaged`. */
export async function launchBrowser() {
  const choice = process.env.STILLMESH_BROWSER || installedBrowser() || 'packaged';
  const options = choice === 'packaged' ? packagedBrowser() : { executablePath: choice };
  return chromium.launch({ ...options, args: SOFTWARE_GRAPHICS });
}
