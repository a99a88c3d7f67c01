// Generated from src/index.ts by `npm run library`. Do not edit.
import { loadLibrary } from '../src/launcher/library.js';

export const {
  InputError,
  RunError,
  StillmeshError,
  parseCase,
  readCase,
  simulate,
  summarise,
} = await loadLibrary();
