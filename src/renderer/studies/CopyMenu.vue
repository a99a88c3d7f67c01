<script setup lang="ts">
import { Copy, FileCode, FileText, Table } from '@lucide/vue';
import { tableCsv } from '../../formats/csv.ts';
import { latexTable, markdownTable } from '../../model/studyFormats.ts';
import type { StudyTable } from '../../model/studyTable.ts';
import { attempt } from '../app/connection.ts';
import { showToast } from '../ui/toasts.ts';
import UiButton from '../ui/UiButton.vue';
import UiMenu from '../ui/UiMenu.vue';

const FORMATS = [
  { name: 'LaTeX', icon: FileCode, write: latexTable, note: 'It needs the package booktabs.' },
  { name: 'Markdown', icon: FileText, write: markdownTable },
  { name: 'CSV', icon: Table, write: tableCsv },
];

const { tables } = defineProps<{ tables: StudyTable[] }>();

const items = FORMATS.map(({ name, icon, write, note }) => ({
  label: `Copy as ${name}`,
  icon,
  select: () =>
    attempt('The table could not be copied', async () => {
      await navigator.clipboard.writeText(tables.map(write).join('\n'));
      showToast({ tone: 'success', title: `Copied as ${name}`, text: note });
    }),
}));
</script>

<template>
  <UiMenu label="Copy the table" :groups="[items]">
    <UiButton variant="ghost" :icon="Copy">Copy</UiButton>
  </UiMenu>
</template>
