<script setup lang="ts">
import { computed, onBeforeUnmount, ref, useId } from 'vue';
import { type Path, setValue, type Value, valueAt } from '../../../model/case/edit.ts';
import { keyOf } from '../../../model/case/path.ts';
import { AXES } from '../../../model/shapes/bodies.ts';
import { useGeometryStore } from './store.ts';

/** One value of the geometry, or with `fallback` as a list, one for each axis. Typing shows at once. */
const { label, path, fallback, isText, required } = defineProps<{
  label: string;
  path: Path;
  /** What holds while the key is absent. */
  fallback?: Value;
  isText?: boolean;
  required?: boolean;
}>();
const geometry = useGeometryStore();
const id = useId();
const typed = ref<{ position: number; text: string }>();

const written = computed(() => valueAt(geometry.data, path));
const defaults = computed(() => [fallback ?? ''].flat());
const entries = computed(() =>
  defaults.value.map((value, position) => {
    const own = Array.isArray(fallback) ? valueAt(written.value, [position]) : written.value;
    return {
      text: typed.value?.position === position ? typed.value.text : String(own ?? ''),
      placeholder: required ? '' : String(value),
      axis: Array.isArray(fallback) ? AXES[position] : undefined,
    };
  }),
);
const fault = computed(() =>
  geometry.faults.find(({ place }) => `${place.key}[`.startsWith(`${keyOf(path)}[`)),
);

function valueOf(text: string): Value {
  return !isText && /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : text;
}

function type(position: number, { target }: Event): void {
  typed.value = { position, text: (target as HTMLInputElement).value };
  const texts = entries.value.map(({ text }) => text.trim());
  const values = texts.map((text, i) => (text || required ? valueOf(text) : defaults.value[i]));
  const value = required || texts.some(Boolean) ? (Array.isArray(fallback) ? values : values[0]) : undefined;
  geometry.propose((text) => setValue(text, path, value));
}

function finish(conclude = geometry.commit): void {
  if (typed.value) conclude();
  typed.value = undefined;
}

/** The window's Undo would pass over what has just been typed. */
function keydown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
  if (key === 'Escape') finish(geometry.discard);
  else if (key === 'Enter' || ((ctrlKey || metaKey) && key === 'z')) finish();
}

onBeforeUnmount(finish);
</script>

<template>
  <div class="value-row">
    <label :for="`${id}-0`" class="muted truncate">{{ label }}</label>
    <div class="inputs">
      <span v-for="({ text, placeholder, axis }, position) in entries" :key="position" :data-axis="axis">
        <input
          :id="`${id}-${position}`"
          :value="text"
          :title="text.length > 8 ? text : undefined"
          :placeholder="placeholder"
          :aria-label="axis ? `${label} ${axis}` : label"
          :aria-invalid="!!fault && [keyOf(path), keyOf([...path, position])].includes(fault.place.key!)"
          :aria-describedby="fault && id"
          autocomplete="off"
          spellcheck="false"
          @input="type(position, $event)"
          @keydown="keydown"
          @blur="finish()"
        />
      </span>
      <slot />
    </div>
    <p v-if="fault" :id="id" class="small" role="alert">{{ fault.cause }} {{ fault.fix }}</p>
  </div>
</template>

<style>
.value-row {
  display: grid;
  grid-template-columns: 84px minmax(0, 1fr);
  align-items: center;
  gap: 2px 8px;

  > .inputs {
    display: flex;
    gap: 4px;
  }
  > .inputs > span {
    position: relative;
    flex: 1;
  }
  [data-axis]::before {
    content: attr(data-axis);
    position: absolute;
    top: 5px;
    left: 7px;
    color: var(--text-faint);
    font-size: var(--text-small);
    pointer-events: none;
  }
  input {
    width: 100%;
    height: var(--control-height);
    padding: 0 4px 0 8px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--panel);
    text-overflow: ellipsis;
  }
  [data-axis] > input {
    padding-left: 19px;
  }
  input::placeholder {
    color: var(--text-faint);
  }
  input[aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  > p {
    grid-column: 2;
    color: var(--danger);
    overflow-wrap: anywhere;
  }
}
</style>
