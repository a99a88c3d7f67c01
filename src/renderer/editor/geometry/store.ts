import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { type Design, readDesign } from '../../../model/case/design.ts';
import { readData, type Value, valueAt } from '../../../model/case/edit.ts';
import { steady } from '../../app/steady.ts';
import { useCaseStore } from '../store.ts';
import { tryReading } from '../reading.ts';
import { type Kind, kindsIn, labelOf } from './kinds.ts';
import { useInputs, useMeshSource } from './meshSource.ts';
import { usualPlace, usualShape } from './newShapes.ts';
import { FormulaInTheWay } from './numbers.ts';
import { addShape, removeShape, writtenShapes } from './shapeEdits.ts';

/** Milliseconds without a move after which the pointer is at rest. */
const REST = 250;

/** Gives the new text, or undefined to leave things as they are. */
export type Change = (text: string) => string | undefined;

/** The current case's geometry, as the stage, the timeline and the panel share it. */
export const useGeometryStore = defineStore('geometry', () => {
  const cases = useCaseStore();
  const key = computed(() => cases.current?.key);
  /** What a drag has made of the text. The case, whose forms are slower to follow, gets it when the pointer rests. */
  const draft = shallowRef<string>();
  const text = computed(() => draft.value ?? cases.current?.text.value ?? '');
  const data = computed(() =>
    draft.value === undefined ? (cases.current?.data.value ?? null) : readData(draft.value),
  );
  const files = useInputs(() => cases.current);
  const inputs = computed(() => files.value.inputs);
  const isReading = computed(() => !!files.value.isPending);
  const fileMesh = computed(() => inputs.value.mesh);
  const reading = computed(() => tryReading(() => readDesign(text.value, inputs.value)));
  const faults = steady(() => (isReading.value ? [] : (files.value.faults ?? reading.value.faults)));

  const lastValid = computed<{ key?: symbol; design?: Design }>((last) => ({
    key: key.value,
    design: reading.value.result ?? (last?.key === key.value ? last?.design : undefined),
  }));
  /** While the text is at fault, the last design that was not. */
  const design = computed(() => lastValid.value.design);
  const dimension = computed(() => design.value?.dimension ?? 2);
  const source = useMeshSource(design, fileMesh);
  const labels = steady(() =>
    writtenShapes(data.value).map((shape, i) => labelOf(shape, i, dimension.value)),
  );
  const hasLevelSet = computed(() => valueAt(data.value, ['geometry', 'levelSet']) !== undefined);
  const hasSnapshots = computed(() => valueAt(data.value, ['geometry', 'snapshots']) !== undefined);

  const chosen = ref<number>();
  const selected = computed({
    get: () => (chosen.value !== undefined && chosen.value < labels.value.length ? chosen.value : undefined),
    set: (index) => (chosen.value = index),
  });
  const obstacle = shallowRef<FormulaInTheWay>();
  watch([text, selected], () => (obstacle.value = undefined), { flush: 'sync' });
  watch(key, () => (chosen.value = undefined), { flush: 'sync' });

  let gesture: { token: symbol; startText: string; flushed?: true } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  watch(key, () => ([gesture, draft.value] = [undefined, undefined]), { flush: 'sync' });

  function flush(): void {
    clearTimeout(timer);
    const next = draft.value;
    if (!gesture || next === undefined) return;
    cases.current?.edit(() => next, gesture.token);
    gesture.flushed = true;
    draft.value = undefined;
  }

  /** Each change up to the next `commit` replaces the one before, so that a drag is one step to undo. */
  function propose(change: Change): void {
    if (!cases.current || cases.current.syntaxFault.value) return;
    gesture ??= { token: Symbol(), startText: text.value };
    try {
      draft.value = change(gesture.startText) ?? draft.value;
    } catch (error) {
      if (!(error instanceof FormulaInTheWay)) throw error;
      obstacle.value = error;
    }
    clearTimeout(timer);
    // The first change may add a shape or a keyframe, for which the form needs fields.
    if (gesture.flushed) timer = setTimeout(flush, REST);
    else flush();
  }

  function commit(): void {
    flush();
    gesture = undefined;
  }

  function discard(): void {
    propose((before) => before);
    commit();
  }

  function apply(change: Change): void {
    commit();
    propose(change);
    commit();
  }

  /** Proposes a further shape, and selects it. */
  function proposeShape(kind: Kind, measures: Record<string, Value>): void {
    const { type } = kindsIn(dimension.value).find((entry) => entry.kind === kind)!;
    propose((current) => addShape(current, { type, ...measures }));
    chosen.value = labels.value.length - 1;
  }

  function addUsualShape(kind: Kind, place?: number[]): void {
    const bounds = source.value?.bounds;
    if (!bounds) return;
    proposeShape(kind, usualShape(kind, place ?? usualPlace(bounds, labels.value.length), bounds));
    commit();
  }

  function remove(index: number): void {
    apply((current) => removeShape(current, index));
    chosen.value = undefined;
  }

  return {
    key,
    text,
    data,
    design,
    faults,
    inputs,
    isReading,
    hasSnapshots,
    dimension,
    source,
    labels,
    hasLevelSet,
    selected,
    obstacle,
    propose,
    discard,
    commit,
    apply,
    proposeShape,
    addUsualShape,
    remove,
  };
});
