import { resolve } from 'node:path';
import { z } from 'zod';
import { InputError, RunError } from '../model/errors.ts';
import { REQUESTS, type Channel, type EngineMessage, type Method } from '../model/protocol.ts';
import { explain, toFailure } from './failure.ts';
import { caseHandlers } from './handlers/cases.ts';
import { exampleHandlers } from './handlers/examples.ts';
import { exportHandlers } from './handlers/exports.ts';
import { folderHandlers } from './handlers/folders.ts';
import type { Handlers } from './handlers/handlers.ts';
import { probeHandlers } from './handlers/probes.ts';
import { projectHandlers } from './handlers/project.ts';
import { runHandlers } from './handlers/runs.ts';
import { studyHandlers } from './handlers/studies.ts';
import { viewHandlers } from './handlers/views.ts';
import { Workspace, type EngineOptions } from './workspace.ts';

const HANDLERS: Handlers = {
  ...projectHandlers,
  ...folderHandlers,
  ...exampleHandlers,
  ...caseHandlers,
  ...runHandlers,
  ...exportHandlers,
  ...studyHandlers,
  ...viewHandlers,
  ...probeHandlers,
};

const envelope = z.object({ id: z.number(), method: z.unknown().optional(), params: z.unknown().optional() });

function badRequest(cause: string): InputError {
  return new InputError({
    place: {},
    cause,
    fix: 'Reload the workbench, which may be older than the engine.',
  });
}

function isMethod(method: unknown): method is Method {
  return typeof method === 'string' && Object.hasOwn(REQUESTS, method);
}

/** All that a user can do, behind the protocol. Every connection shares the one open project and gets its events. */
export class Engine {
  private readonly workspace: Workspace;
  private readonly channels = new Set<Channel>();
  private closing: Promise<void> | undefined;

  constructor(options: EngineOptions) {
    this.workspace = new Workspace(options, (event, data) => {
      for (const channel of this.channels) this.send(channel, { event, data });
    });
    try {
      if (options.projectPath) this.workspace.open(resolve(options.projectPath), true);
    } catch (error) {
      throw explain(error);
    }
  }

  /** Returns a function that ends the connection. Runs go on without it. */
  connect(channel: Channel): () => void {
    const disconnect = (): void => void this.channels.delete(channel);
    this.channels.add(channel);
    channel.onMessage((message) => void this.answer(channel, message));
    channel.onClose(disconnect);
    return disconnect;
  }

  /** Runs that are under way keep their steps and become `interrupted`. */
  close(): Promise<void> {
    return (this.closing ??= this.workspace.close());
  }

  private async answer(channel: Channel, message: unknown): Promise<void> {
    const request = envelope.safeParse(message).data;
    // Without an id there is nobody to answer.
    if (!request || !this.channels.has(channel)) return;
    const { id, method, params } = request;
    try {
      this.send(channel, { id, result: await this.handle(method, params) });
    } catch (error) {
      this.send(channel, { id, failure: toFailure(error) });
    }
  }

  private handle(method: unknown, params: unknown): unknown {
    if (this.closing)
      throw new RunError({ place: {}, cause: 'Stillmesh is closing.', fix: 'Start it again.' });
    if (!isMethod(method)) throw badRequest('The engine does not know this request.');
    const checked = REQUESTS[method].safeParse(params);
    if (!checked.success) {
      const [{ path, message }] = checked.error.issues;
      throw badRequest(`The request ${method} is malformed at ${['params', ...path].join('.')}: ${message}.`);
    }
    return HANDLERS[method](checked.data as never, this.workspace);
  }

  private send(channel: Channel, message: EngineMessage): void {
    try {
      if (this.channels.has(channel)) channel.post(message);
    } catch (error) {
      // A broken channel must not fail a run, but a caller is told if only its result could not be sent.
      if ('result' in message) this.send(channel, { id: message.id, failure: toFailure(error) });
    }
  }
}
