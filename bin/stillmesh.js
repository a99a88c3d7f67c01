#!/usr/bin/env node
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { launch } from '../src/launcher/launch.js';

await launch(dirname(dirname(fileURLToPath(import.meta.url))));
