// Generated from src/index.ts by `npm run library`. Do not edit.
import { loadLibrary } from '../src/launcher/library.js';

export const {
  InputError,
  RunError,
  StillmeshError,
  parseCase,
  simulate,
  summarise,
} = await loadLibrary();
