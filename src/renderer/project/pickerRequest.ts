/** What the in-page file picker is asked for. */
export interface PickerRequest {
  title: string;
  /** The label of the button that confirms. */
  action: string;
  /** Pick an existing file of this kind. */
  kind?: 'project' | 'case';
  /** Or name something in a folder. An empty `extension` makes that a folder. */
  name?: { initial: string; extension: string; existing: 'replace' | 'refuse' | 'use' };
}

export interface PickedPath {
  path: string;
  /** Whether the user has agreed to replace a file there. */
  overwrite: boolean;
}
