<script setup lang="ts">
import UiSelect from '../ui/UiSelect.vue';

const LEVELS = Array.from({ length: 11 }, (_, value) => ({ value, label: String(value) }));

defineProps<{ label: string; meaning: string }>();
const range = defineModel<[number, number]>({ required: true });
</script>

<template>
  <span class="muted">{{ label }}</span>
  <div class="range">
    <UiSelect
      :model-value="range[0]"
      :label="`${label} from`"
      :options="LEVELS"
      @update:model-value="range = [$event, Math.max($event, range[1])]"
    />
    to
    <UiSelect
      :model-value="range[1]"
      :label="`${label} to`"
      :options="LEVELS"
      @update:model-value="range = [Math.min($event, range[0]), $event]"
    />
    <span class="small muted">{{ meaning }}</span>
  </div>
</template>

<style scoped>
.range {
  display: flex;
  align-items: center;
  gap: 8px;
}
</style>
