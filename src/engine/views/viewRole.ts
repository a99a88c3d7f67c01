/** The `workerData` that makes the engine's worker compute views. */
export const VIEW_ROLE = 'views';
