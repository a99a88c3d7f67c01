<script setup lang="ts" generic="Value extends string | number">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';

defineProps<{ label: string; options: readonly { value: Value; label: string }[] }>();
const model = defineModel<Value>({ required: true });
</script>

<template>
  <RadioGroupRoot v-model="model" class="choices" :aria-label="label" orientation="horizontal">
    <RadioGroupItem v-for="option in options" :key="option.value" :value="option.value" class="choice">
      {{ option.label }}
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.choices {
  display: flex;
  flex: none;
  padding: 2px;
  border-radius: var(--radius);
  background: var(--hover);
}
.choices :deep(.choice) {
  height: 22px;
  padding: 0 9px;
  border-radius: 4px;
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 500;
}
.choices :deep(.choice[data-state='checked']) {
  background: var(--raised);
  color: var(--text);
  box-shadow: 0 0 0 1px var(--border-strong);
}
</style>
