import { basename, dirname, extname, join, resolve } from 'node:path';
import { isScalar } from 'yaml';
import { readMesh } from '../../formats/mesh.ts';
import { needsOf, type Need } from '../../model/case/needs.ts';
import { outlineOf } from '../../model/case/yaml.ts';
import { InputError } from '../../model/errors.ts';
import { checkLimit } from '../../model/limits.ts';
import type { NewCase } from '../../store/cases.ts';
import { readCaseText, readInputFiles } from '../caseSource.ts';
import { checkFileSizes, decodeInputs } from '../decodeInputs.ts';
import { hasDataEnding } from '../export/inputNames.ts';
import { holds, realPath } from '../paths.ts';
import type { Handlers } from './handlers.ts';

/** Finds the name even in a case that is otherwise invalid, as most are while they are being typed. */
function nameIn(text: string): string | undefined {
  try {
    const node = outlineOf(text).get('name', true);
    return (isScalar(node) && String(node.value ?? '').trim()) || undefined;
  } catch {
    return undefined;
  }
}

function isReadable(needs: Need[], name: string, bytes: Uint8Array): boolean {
  try {
    const { mesh, images, surfaces, tables } = decodeInputs(needs, new Map([[name, bytes]]));
    return mesh !== undefined || [images, surfaces, tables].some((decoded) => decoded?.has(name));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/**
 * An invalid case is added all the same, to be mended in the editor. It may come from a stranger who gets the project
 * back, so a file that is no mesh, image, surface or table is copied only if it looks like one and lies with the case.
 */
function readCase(path: string, confine?: (path: string) => string): NewCase {
  const text = readCaseText(path);
  const needs = needsOf(text);
  const folder = realPath(dirname(path));
  const liesWithCase = (name: string): boolean => holds(folder, realPath(resolve(dirname(path), name)));
  const found = readInputFiles(
    path,
    needs.map((need) => need.path),
    confine,
  );
  checkFileSizes(needs, found);
  const files = new Map(
    [...found].filter(
      ([name, bytes]) => (hasDataEnding(name) && liesWithCase(name)) || isReadable(needs, name, bytes),
    ),
  );
  return { name: nameIn(text) ?? basename(path, extname(path)), text, files };
}

export const caseHandlers = {
  'cases.list': (_, { session }) => session.project.cases.list(),

  'cases.save': ({ id, text }, { session }) => {
    const { cases } = session.project;
    const name = nameIn(text);
    return id === undefined
      ? cases.add({ name: name ?? 'Untitled', text })
      : cases.update(id, { name, text });
  },

  'cases.copy': ({ id, text }, { session }) => {
    const { cases } = session.project;
    return cases.add({ name: nameIn(text) ?? 'Untitled', text, files: cases.files(id) });
  },

  'cases.delete': ({ id }, { session }) => {
    session.project.cases.delete(id);
    return null;
  },

  'cases.check': async ({ id, text }, workspace) => {
    const files = id === undefined ? new Map() : workspace.session.project.cases.files(id);
    try {
      const { estimate } = await workspace.threads.check({ text, files });
      return { diagnostics: [], estimate };
    } catch (error) {
      if (error instanceof InputError) return { diagnostics: error.diagnostics };
      throw error;
    }
  },

  'cases.import': ({ path }, { session, paths }) =>
    session.project.cases.add(readCase(paths.resolve(path), (file) => paths.resolve(file))),

  'cases.fromExample': ({ id }, { session, examplesFolder }) =>
    session.project.cases.add(readCase(join(examplesFolder, `${id}.yaml`))),

  'cases.inputs': ({ id, text }, { session }) => decodeInputs(needsOf(text), session.project.cases.files(id)),

  'cases.attach': ({ id, name, bytes }, { session }) => {
    checkLimit('fileBytes', bytes.length, { file: name });
    return session.project.cases.update(id, { files: new Map([[name, bytes]]) });
  },

  'cases.detach': ({ id, names }, { session }) => session.project.cases.detach(id, names),

  'cases.mesh': ({ id, name }, { session }) => {
    const bytes = session.project.cases.files(id).get(name);
    return bytes ? readMesh(bytes, name) : null;
  },

  'cases.fromRun': ({ runId }, { session }) => {
    const { cases, runs } = session.project;
    const { summary, caseText: text } = runs.details(runId);
    return cases.add({ name: nameIn(text) ?? summary.name, text, files: runs.files(runId) });
  },
} satisfies Partial<Handlers>;
