<script setup lang="ts">
import { rateText } from '../../model/studyFormats.ts';
import type { StudyTable } from '../../model/studyTable.ts';
import { typeset, typesetNorms } from '../ui/format.ts';
import RateName from './RateName.vue';
import TableCell from './TableCell.vue';

const { table } = defineProps<{ table: StudyTable }>();

function moveFocus(event: KeyboardEvent): void {
  const width = table.columns.length;
  const offset = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (!offset) return;
  event.preventDefault();
  const cells = [...(event.currentTarget as Element).querySelectorAll('button')];
  cells[cells.indexOf(event.target as HTMLButtonElement) + offset]?.focus();
}
</script>

<template>
  <figure>
    <figcaption>{{ table.title.replace(/^.*? of /, typesetNorms) }}</figcaption>
    <div class="scroll">
      <table class="numeric" :aria-label="table.title" @keydown="moveFocus">
        <thead>
          <tr>
            <th
              scope="col"
              :title="table.quantity && 'Lx is the level of the mesh, and Lt that of the time step'"
            >
              {{ table.corner }}
            </th>
            <th v-for="column in table.columns" :key="column" scope="col">{{ typesetNorms(column) }}</th>
            <th v-if="table.timeRates" scope="col" class="rate"><RateName name="eoc_t" /></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ label, entries }, row) in table.rows" :key="row">
            <th scope="row">{{ label }}</th>
            <TableCell
              v-for="(entry, column) in entries"
              :key="column"
              :entry="entry"
              :tab-stop="row + column === 0"
            />
            <td v-if="table.timeRates" class="rate">{{ typeset(rateText(table.timeRates[row])) }}</td>
          </tr>
        </tbody>
        <tfoot v-if="table.rates.length > 0">
          <tr v-for="{ name, values } in table.rates" :key="name">
            <th scope="row"><RateName :name="name" /></th>
            <td v-for="(rate, column) in values" :key="column" class="rate">{{ typeset(rateText(rate)) }}</td>
            <td v-if="table.timeRates" />
          </tr>
        </tfoot>
      </table>
    </div>
    <p v-for="note in table.notes" :key="note" class="small muted">{{ note }}</p>
  </figure>
</template>

<style scoped>
figure {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 8px;
}
figcaption {
  font-weight: 600;
  overflow-wrap: anywhere;
}
.scroll {
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
table {
  width: 100%;
  border-collapse: collapse;
}
tbody :deep(td) {
  padding: 0;
}
th,
table td.rate {
  padding: 4px 10px;
  text-align: right;
}
th {
  color: var(--text-muted);
  font-size: 12px;
  font-weight: 500;
}
th:first-child {
  width: 1%;
  padding-right: 16px;
  text-align: left;
  white-space: nowrap;
}
thead,
tfoot,
.rate {
  background: var(--canvas);
}
thead {
  border-bottom: 1px solid var(--border);
}
tfoot {
  border-top: 1px solid var(--border);
}
</style>
