<script setup lang="ts">
import { ChevronDown, TriangleAlert } from '@lucide/vue';
import { CollapsibleContent, CollapsibleRoot, CollapsibleTrigger } from 'reka-ui';
import { formatCount } from '../ui/format.ts';

/** One line until it is opened, because a case may well keep its warnings. */
defineProps<{ warnings: string[] }>();
</script>

<template>
  <CollapsibleRoot v-slot="{ open }" class="warnings" role="group" aria-label="Warnings">
    <CollapsibleTrigger class="heading">
      <TriangleAlert class="sign" />
      <b>{{ formatCount(warnings.length, 'warning') }}</b>
      <span class="grow truncate muted">{{ open ? '' : warnings[0] }}</span>
      <ChevronDown class="muted" :style="{ rotate: open ? '0deg' : '180deg' }" />
    </CollapsibleTrigger>
    <CollapsibleContent as="ul" class="scroll">
      <li v-for="warning in warnings" :key="warning">{{ warning }}</li>
    </CollapsibleContent>
  </CollapsibleRoot>
</template>

<style scoped>
.warnings {
  display: flex;
  flex: none;
  flex-direction: column;
  max-height: 35%;
  border-top: 1px solid var(--border);
  background: var(--warning-soft);
  font-size: 12px;
}
.heading {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 28px;
  padding: 0 12px;
  white-space: nowrap;
}
b {
  font-weight: 600;
}
.lucide {
  width: 14px;
}
.sign {
  color: var(--warning);
}
li {
  padding: 0 12px 8px 32px;
  overflow-wrap: anywhere;
}
</style>
