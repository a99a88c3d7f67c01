// Hosts reach the store through the engine only.
export { Project } from '../store/project.ts';
