/** The browser's storage may be switched off or full; the workbench then simply forgets. */
export const storage = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(`stillmesh:${key}`);
    } catch {
      return null;
    }
  },

  /** Null removes the item. */
  setItem(key: string, value: string | null): void {
    try {
      if (value === null) localStorage.removeItem(`stillmesh:${key}`);
      else localStorage.setItem(`stillmesh:${key}`, value);
    } catch {
      return;
    }
  },
};
