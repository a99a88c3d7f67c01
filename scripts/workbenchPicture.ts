// Retakes docs/images/workbench.png, the picture in the README.
import { join } from 'node:path';
import { openWorkbench } from '../test/support/workbench.ts';
import { goToFraction, runExample } from './driving.ts';

const { page, close } = await openWorkbench({ colorScheme: 'light', reducedMotion: 'reduce' });
try {
  for (const id of ['travelling-circle', 'compressing-piston', 'merging-drops']) await runExample(page, id);
  await goToFraction(page, 0.45);
  await page.screenshot({ path: join(import.meta.dirname, '..', 'docs', 'images', 'workbench.png') });
} finally {
  await close();
}
