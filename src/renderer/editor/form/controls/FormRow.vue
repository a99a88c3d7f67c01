<script setup lang="ts">
import { TooltipContent, TooltipPortal, TooltipRoot, TooltipTrigger } from 'reka-ui';
import { computed, useTemplateRef } from 'vue';
import { keyOf, type Path } from '../../../../model/case/path.ts';
import { describeKey } from '../../keyGuide.ts';
import { useForm, useOwnDiagnostics } from '../context.ts';
import FormMessages from './FormMessages.vue';

/** A line of the form: a label with the key's explanation, the slot's controls, and the key's diagnostics. */
const { path, help } = defineProps<{
  path: Path;
  label?: string;
  /** In place of the explanation that the case format gives. */
  help?: string;
  leadsToText?: boolean;
}>();

const form = useForm();
const controls = useTemplateRef('controls');
const key = computed(() => keyOf(path));
const text = computed(() => help ?? describeKey(path) ?? '');
const diagnostics = useOwnDiagnostics(() => [key.value]);

function explain(): void {
  form.explanation.value = () => ({ key: key.value, text: text.value });
}

function focusControl(): void {
  controls.value?.querySelector<HTMLElement>('[role=textbox], button')?.focus();
}
</script>

<template>
  <div class="form-row" role="group" :data-key="key" :aria-description="text" @focusin="explain">
    <slot name="label">
      <TooltipRoot>
        <TooltipTrigger as="span" class="label" @click="focusControl">{{ label }}</TooltipTrigger>
        <TooltipPortal>
          <TooltipContent class="ui-tooltip form-help" align="start" :side-offset="4" :collision-padding="8">
            {{ text }}
          </TooltipContent>
        </TooltipPortal>
      </TooltipRoot>
    </slot>
    <div ref="controls" class="controls">
      <slot :diagnostics="diagnostics" :invalid="diagnostics.length > 0" />
    </div>
    <FormMessages :diagnostics="diagnostics" :own-key="key" :leads-to-text="leadsToText" />
  </div>
</template>

<style>
.form-row {
  display: grid;
  grid-template-columns: var(--label-width, 96px) minmax(0, 1fr);
  align-items: start;
  gap: 4px;

  > .label {
    padding: 4px 0;
    color: var(--text-muted);
    line-height: 18px;
    cursor: default;
  }
  > .controls {
    display: flex;
    align-items: start;
    gap: 4px;
    min-height: var(--control-height);
  }
  > .controls > .ui-select {
    flex: 1;
    padding-left: 6px;
    border-color: var(--border);
    border-radius: 5px;
  }
  > .controls > .ui-select:disabled {
    background: none;
    color: var(--text-muted);
  }
  > .controls > .ui-switch {
    align-self: center;
  }
}

.form-help {
  max-width: 280px;
}
</style>
