<script setup lang="ts" generic="Value extends string | number">
import { Check, ChevronDown } from '@lucide/vue';
import {
  SelectContent,
  SelectItem,
  SelectItemIndicator,
  SelectItemText,
  SelectPortal,
  SelectRoot,
  SelectTrigger,
  SelectViewport,
} from 'reka-ui';
import { computed } from 'vue';

defineOptions({ inheritAttrs: false });
const { options } = defineProps<{
  label: string;
  options: readonly { value: Value; label: string }[];
  /** Without a frame, for toolbars. */
  quiet?: boolean;
}>();
const model = defineModel<Value>({ required: true });
const chosen = computed(() => options.find(({ value }) => value === model.value));
</script>

<template>
  <SelectRoot v-model="model">
    <SelectTrigger class="ui-select" :class="{ quiet }" :aria-label="label" v-bind="$attrs">
      <slot name="before" />
      <span class="truncate">{{ chosen?.label }}</span>
      <ChevronDown />
    </SelectTrigger>
    <SelectPortal>
      <SelectContent class="popup ui-select-list" position="popper" :side-offset="4">
        <SelectViewport>
          <SelectItem v-for="option in options" :key="option.value" :value="option.value" class="popup-item">
            <SelectItemText class="grow truncate">{{ option.label }}</SelectItemText>
            <span class="mark"
              ><SelectItemIndicator as-child><Check /></SelectItemIndicator
            ></span>
          </SelectItem>
        </SelectViewport>
      </SelectContent>
    </SelectPortal>
  </SelectRoot>
</template>

<style>
.ui-select {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  min-width: 0;
  height: var(--control-height);
  padding: 0 6px 0 8px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);

  &.quiet {
    border-color: transparent;
  }
  &:hover,
  &[data-state='open'] {
    background: var(--hover);
  }
  > .lucide {
    width: 14px;
    margin-left: auto;
    color: var(--text-muted);
  }
}

.ui-select-list {
  min-width: var(--reka-select-trigger-width);
  max-height: var(--reka-select-content-available-height);

  .mark {
    display: flex;
    width: 16px;
    margin-left: 8px;
    color: var(--accent);
  }
}
</style>
