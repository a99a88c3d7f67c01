/** Remembers the results for the few keys that were last asked for. A failure is not remembered. */
export class Recent<Value> {
  private readonly size: number;
  private readonly values = new Map<string | number, Promise<Value>>();

  constructor(size: number) {
    this.size = size;
  }

  get(key: string | number, make: () => Promise<Value>): Promise<Value> {
    const { values } = this;
    const value = values.get(key) ?? make();
    value.catch(() => values.delete(key));
    values.delete(key);
    values.set(key, value);
    if (values.size > this.size) values.delete(values.keys().next().value!);
    return value;
  }
}
