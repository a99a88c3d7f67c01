<script setup lang="ts">
import { useId } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{ label: string; hideLabel?: boolean; error?: string }>();
const model = defineModel<string>({ required: true });
const id = useId();
</script>

<template>
  <div class="ui-text-field">
    <label v-if="!hideLabel" :for="id" class="small muted">{{ label }}</label>
    <input
      :id="id"
      v-model="model"
      :aria-label="label"
      :aria-invalid="Boolean(error)"
      :aria-describedby="error && `${id}-error`"
      autocomplete="off"
      spellcheck="false"
      v-bind="$attrs"
    />
    <p v-if="error" :id="`${id}-error`" class="small" role="alert">{{ error }}</p>
  </div>
</template>

<style>
.ui-text-field {
  display: grid;
  flex: 1;
  gap: 4px;
  min-width: 0;

  > input {
    width: 100%;
    height: var(--control-height);
    padding: 0 8px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--panel);
  }
  > input[aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  > p {
    color: var(--danger);
  }
}
</style>
