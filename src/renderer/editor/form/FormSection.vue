<script setup lang="ts">
import { ChevronRight, CircleAlert } from '@lucide/vue';
import { CollapsibleContent, CollapsibleRoot, CollapsibleTrigger } from 'reka-ui';
import { computed, ref, watch } from 'vue';
import { storage } from '../../app/storage.ts';
import { formatCount } from '../../ui/format.ts';
import { describeKey } from '../keyGuide.ts';
import { isWithin } from '../reading.ts';
import { useForm, useOwnDiagnostics } from './context.ts';
import FormMessages from './controls/FormMessages.vue';

/** A part of the form that folds away, and then shows its summary or the number of its problems. */
const { title, keys, startsOpen } = defineProps<{
  title: string;
  keys: string[];
  summary?: string;
  startsOpen?: boolean;
  /** Within another section. */
  nested?: boolean;
}>();

const { document, sought, explanation } = useForm();
const open = ref((storage.getItem(`section:${title}`) ?? String(startsOpen)) === 'true');
const holds = (key?: string): boolean => keys.some((own) => isWithin(key, own));
const problems = computed(() => document.problems.value.filter(({ place }) => holds(place.key)).length);
const unclaimed = useOwnDiagnostics(() => keys);

watch(open, () => storage.setItem(`section:${title}`, String(open.value)));
watch(sought, (key) => (open.value ||= holds(key)), { immediate: true });

function explain(): void {
  const text = keys.length === 1 && describeKey(keys[0].split('.'));
  explanation.value = text ? () => ({ key: keys[0], text }) : undefined;
}
</script>

<template>
  <CollapsibleRoot
    v-model:open="open"
    class="form-section"
    :class="{ nested }"
    role="group"
    :aria-label="title"
    :data-key="keys.length === 1 ? keys[0] : undefined"
    @focus.capture="explain"
  >
    <CollapsibleTrigger class="heading">
      <ChevronRight class="chevron" />
      <span class="title">{{ title }}</span>
      <span v-if="problems > 0" class="problems small"
        ><CircleAlert />{{ formatCount(problems, 'problem') }}</span
      >
      <span v-else-if="!open" class="summary truncate muted numeric">{{ summary }}</span>
    </CollapsibleTrigger>
    <CollapsibleContent>
      <div class="form-rows content" data-list>
        <slot />
        <FormMessages :diagnostics="unclaimed" leads-to-text />
      </div>
    </CollapsibleContent>
  </CollapsibleRoot>
</template>

<style>
.form-rows {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 4px;
}

.form-section {
  border-bottom: 1px solid var(--border);

  > .heading {
    display: flex;
    align-items: center;
    gap: 4px;
    width: 100%;
    height: 32px;
    padding: 0 12px 0 8px;
    white-space: nowrap;
  }
  > .heading:hover {
    background-image: linear-gradient(var(--hover), var(--hover));
  }
  &:not(.nested) > .heading {
    position: sticky;
    z-index: 1;
    top: 0;
    background-color: var(--panel);
  }
  > .heading .lucide {
    width: 14px;
    height: 14px;
  }
  > .heading > .chevron {
    color: var(--text-faint);
  }
  > .heading[data-state='open'] > .chevron {
    rotate: 90deg;
  }
  > .heading > .title {
    margin-right: auto;
    padding-right: 12px;
    font-weight: 600;
  }
  > .heading > .problems {
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--danger);
  }
  > * > .content {
    padding: 4px 12px 12px;
  }

  &.nested {
    margin: 0 -12px;
    border: 0;
  }
  &.nested > .heading {
    height: var(--control-height);
  }
  &.nested > .heading > .title {
    color: var(--text-muted);
    font-weight: 500;
  }
  &.nested > * > .content {
    padding-bottom: 0;
  }
}
</style>
