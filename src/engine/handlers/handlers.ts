import type { CheckedParams, Method, Replies } from '../../model/protocol.ts';
import type { Workspace } from '../workspace.ts';

/** A function for each method of the protocol, which gets parameters that are already validated. */
export type Handlers = {
  [M in Method]: (params: CheckedParams<M>, workspace: Workspace) => Replies[M] | Promise<Replies[M]>;
};
