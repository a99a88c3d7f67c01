<script setup lang="ts">
import { Database } from '@lucide/vue';
import type { Example } from '../../model/protocol.ts';
import CommandButton from '../app/CommandButton.vue';
import { attempt } from '../app/connection.ts';
import { useCaseStore } from '../editor/store.ts';
import ExampleList from './ExampleList.vue';
import { useProjectStore } from './store.ts';

const project = useProjectStore();

function startFrom({ text }: Example): void {
  void attempt('The example could not be added', () => useCaseStore().create(text));
}
</script>

<template>
  <main class="grow scroll">
    <div class="sheet">
      <header>
        <h2>Transport and diffusion in moving domains</h2>
        <p class="muted">
          Describe how a domain moves, run the case, and watch the result on a mesh that stays still.
        </p>
        <div class="actions">
          <template v-if="project.current">
            <CommandButton command="newCase" variant="primary" />
            <CommandButton command="importCase" variant="plain" />
          </template>
          <CommandButton command="openProject" variant="plain" />
          <CommandButton command="newProject" :variant="project.current ? 'plain' : 'primary'" />
        </div>
      </header>
      <section>
        <h3>Start from an example</h3>
        <ExampleList :disabled="!project.current" @choose="startFrom" />
      </section>
      <section v-if="project.recent.length > 0">
        <h3>Recent projects</h3>
        <ul>
          <li v-for="{ name, path } in project.recent" :key="path">
            <button class="row" @click="project.reopen(path)">
              <Database class="muted" /> {{ name }} <span class="grow truncate small muted">{{ path }}</span>
            </button>
          </li>
        </ul>
      </section>
    </div>
  </main>
</template>

<style scoped>
main {
  display: grid;
  padding: 32px;
  background: var(--canvas);
}
.sheet {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 36px;
  width: min(900px, 100%);
  margin: auto;
}
h2 {
  margin-bottom: 4px;
  font-size: 24px;
  letter-spacing: -0.02em;
}
header p {
  font-size: var(--text-large);
}
h3 {
  margin-bottom: 12px;
}
.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-top: 20px;
}
</style>
