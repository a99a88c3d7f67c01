<script setup lang="ts">
import { computed } from 'vue';
import type { Range } from '../../model/view.ts';
import { engine } from '../app/connection.ts';
import type { Size } from '../ui/elementSize.ts';
import { digitsToResolve, formatNumber } from '../ui/format.ts';
import { useLatest } from './latest.ts';
import { formatPoint, roundTo } from './numbers.ts';
import type { Hit } from './pick.ts';
import type { FrameRequest } from './subject.ts';

const { hit, request, linear, dimension, pixel, range, pointer, size } = defineProps<{
  title: string;
  hit: Hit;
  request: FrameRequest;
  linear: boolean;
  dimension: number;
  /** Its width, in the units of the case. */
  pixel: number;
  range?: Range;
  pointer: { x: number; y: number };
  size: Size;
}>();

/** The triangles only approximate what is not linear, so then the engine evaluates the solution itself. */
const { outcome } = useLatest(
  () => {
    const { id, step, options } = request;
    const quantity = { field: options.field, minus: options.minus };
    return linear ? undefined : { id, step, quantity, position: hit.point };
  },
  (params) => engine().call('runs.valueAt', params),
);

/** A value is shown with the point that it belongs to, also while a later one is on its way. */
const reading = computed(() => {
  const { point, value } = linear
    ? hit
    : { point: outcome.value?.request.position, value: outcome.value?.reply };
  if (!point || value == null) return undefined;
  const digits = range ? digitsToResolve(value, (range.max - range.min) / 100) : 4;
  return {
    value: formatNumber(value, digits),
    place: formatPoint(point.slice(0, dimension).map((coordinate) => roundTo(coordinate, pixel))),
  };
});

/** On the side of the pointer that has more room. */
const style = computed(() => ({
  ...(pointer.x < size.width / 2
    ? { left: `${pointer.x + 14}px` }
    : { right: `${size.width - pointer.x + 14}px` }),
  ...(pointer.y < size.height - 90
    ? { top: `${pointer.y + 14}px` }
    : { bottom: `${size.height - pointer.y + 14}px` }),
}));
</script>

<template>
  <div v-if="reading" class="popup numeric" role="tooltip" aria-label="Value" :style="style" data-screen-only>
    <strong>{{ title }} = {{ reading.value }}</strong>
    <span class="small muted">at {{ reading.place }}</span>
    <span class="small hint">Click to place a probe</span>
  </div>
</template>

<style scoped>
.popup {
  position: absolute;
  display: grid;
  padding: 5px 9px;
  white-space: nowrap;
  pointer-events: none;
}
strong {
  font-weight: 600;
}
.hint {
  color: var(--text-faint);
}
</style>
