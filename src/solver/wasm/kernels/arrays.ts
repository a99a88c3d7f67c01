// The files of this folder are AssemblyScript; `npm run kernels` compiles them.
// An array is a bare address in the arena, with no length and no bounds check.
// No compiler moves the load of a record's field out of a loop, so hot loops first copy fields to locals.

@unmanaged
export class Floats {
  [key: number]: f64;

  @inline
  @operator('[]')
  get(index: i32): f64 {
    return load<f64>(this.address(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: f64): void {
    store<f64>(this.address(index), value);
  }

  @inline
  add(index: i32, value: f64): void {
    const address = this.address(index);
    store<f64>(address, load<f64>(address) + value);
  }

  /** The entries at `index` and `index + 1`. */
  @inline
  pair(index: i32): v128 {
    return v128.load(this.address(index));
  }

  @inline
  setPair(index: i32, value: v128): void {
    v128.store(this.address(index), value);
  }

  /** The entries at the first two of `indices`. */
  @inline
  gather(indices: Integers): v128 {
    return v128.load64_lane(this.address(indices[1]), v128.load64_zero(this.address(indices[0])), 1);
  }

  /** The entry at `index`, in both lanes. */
  @inline
  twice(index: i32): v128 {
    return v128.load64_splat(this.address(index));
  }

  @inline
  from(index: i32): Floats {
    return changetype<Floats>(this.address(index));
  }

  @inline
  clear(length: i32): void {
    memory.fill(this.address(0), 0, (<usize>length) << 3);
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << 3);
  }
}

@unmanaged
export class Integers {
  [key: number]: i32;

  @inline
  @operator('[]')
  get(index: i32): i32 {
    return load<i32>(this.address(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: i32): void {
    store<i32>(this.address(index), value);
  }

  @inline
  from(index: i32): Integers {
    return changetype<Integers>(this.address(index));
  }

  @inline
  clear(length: i32): void {
    memory.fill(this.address(0), 0, (<usize>length) << 2);
  }

  /** Fills with -1. */
  @inline
  unset(length: i32): void {
    memory.fill(this.address(0), 255, (<usize>length) << 2);
  }

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << 2);
  }
}

/** Arithmetic on two lanes. These are methods because only methods can be marked inline in valid TypeScript. */
export class Lanes {
  @inline
  static plusProduct(sum: v128, a: v128, b: v128): v128 {
    return f64x2.add(sum, f64x2.mul(a, b));
  }

  @inline
  static minusProduct(sum: v128, a: v128, b: v128): v128 {
    return f64x2.sub(sum, f64x2.mul(a, b));
  }

  @inline
  static total(pair: v128): f64 {
    return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  }

  /** The totals of both, as a pair. */
  @inline
  static totals(a: v128, b: v128): v128 {
    return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
  }

  /** One instruction, where `max` branches to look after NaN. */
  @inline
  static larger(a: f64, b: f64): f64 {
    return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
  }
}
